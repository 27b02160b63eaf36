import { openConfig } from '../support/openConfig'
import { list, number, object, string } from '../support/schemas'

const schema = object({
  strictness: string,
  note: { ...string, description: 'Not strict at all' },
  build: object({
    strict: { type: 'boolean' },
    out: { ...string, title: 'Größe' },
  }),
  jobs: list(object({ run: string, tries: number })),
  token: { ...string, format: 'password' },
  tree: { $ref: '#' },
})

test.each([
  ['strict', ['/build/strict', '/tree/build/strict', '/strictness']],
  ['große', ['/build/out']],
  ['make', ['/jobs/0/run']],
  ['jobs tries', ['/jobs/0/tries']],
  ['at all', ['/note']],
])(
  '"%s" finds the best match first, on a schema that contains itself',
  async (query, best) => {
    const form = await openConfig(schema, { jobs: [{ run: 'make' }] })
    await form.search(query)
    expect(form.found('search-result').slice(0, best.length)).toEqual(best)
  },
)

test('a password is not found by its value', async () => {
  const form = await openConfig(schema, { token: 'hunter2' })
  await form.search('hunter')
  expect(form.found('search-result')).toEqual([])
})

test('a result is drawn, unfolded and focused, and nothing is written', async () => {
  const form = await openConfig(schema, { jobs: [{ run: 'make' }] })
  await form.press('/jobs', 'toggle')
  await form.search('tries', '/jobs/0/tries')
  expect(form.focusPath()).toBe('/jobs/0/tries')
  await form.search('strict', '/tree/build/strict')
  expect([form.focusPath(), form.changes]).toEqual(['/tree/build/strict', []])
  await form.check('/tree/build/strict')
  expect(form.value.tree).toEqual({ build: { strict: true } })
})
