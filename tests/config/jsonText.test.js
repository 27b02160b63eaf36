import { openConfig, until } from '../support/openConfig'
import { list, number, object } from '../support/schemas'

async function openText(path = '/inner') {
  const form = await openConfig(
    object({
      inner: object({ n: { ...number, title: 'N' } }),
      rows: list(number),
    }),
    { inner: { n: 1 } },
  )
  await form.press(path, 'raw')
  await until(() => form.all(path, 'textarea').length)
  return form
}

test('an object is edited as its JSON text, and errors inside it show there', async () => {
  const form = await openText()
  expect([form.control('/inner').value, form.field('/inner/n')]).toEqual([
    '{\n  "n": 1\n}',
    undefined,
  ])
  await form.fill('/inner', '{"n":"x", "more":[]}')
  await form.validate()
  expect([form.control('/inner').value, form.errorsAt('/inner')]).toEqual([
    '{"n":"x", "more":[]}',
    ['N: Enter a number'],
  ])
  await form.press('/inner', 'raw')
  expect([form.value, form.control('/inner/n').value]).toEqual([
    { inner: { n: 'x', more: [] } },
    'x',
  ])
})

test.each([
  ['{\n"n": }', 'This is not valid JSON: see line 2'],
  ['{"n":1,"n":2}', 'The name “n” is already taken'],
  ['{"n":12345678901234567891}', 'This number is too large to store exactly'],
  ['5', 'This must be a group of fields'],
  [
    '['.repeat(200) + ']'.repeat(200),
    'The data cannot be opened: it is nested deeper than 100 levels',
  ],
])('text with a fault is an error, and is kept (%#)', async (text, message) => {
  const form = await openText()
  await form.fill('/inner', text)
  await form.press('/inner', 'raw')
  expect([
    await form.problems(),
    form.control('/inner').value,
    form.value,
  ]).toEqual([[`/inner: ${message}`], text, { inner: { n: 1 } }])
})

test('a run of typing in the root’s text is undone whole', async () => {
  const form = await openText('')
  await form.fill('', '{"inner":{"n":2}}')
  await form.fill('', '{"inner":{"n":2},"rows":[1]}')
  form.context.undo()
  expect(form.value).toEqual({ inner: { n: 1 } })
})
