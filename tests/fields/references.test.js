import { validate } from 'vue3-json-schema-form/core'
import { openForm, settle } from '../support/openForm'
import {
  deferred,
  DRAFTS,
  integer,
  list,
  object,
  string,
} from '../support/schemas'

const schema = object({ name: string, home: { $ref: 'parts/address.json' } })

test('keywords beside a reference win for text, and add to the checks', async () => {
  const form = await openForm({
    schema: {
      ...object({ a: { $ref: '#/$defs/n', title: 'Mine', maximum: 5 } }),
      $defs: { n: { ...integer, title: 'Theirs', minimum: 9 } },
    },
    value: { a: 7 },
  })
  expect([form.labelAt('/a'), (await form.problems()).length]).toEqual([
    'Mine',
    2,
  ])
})

test('loadSchema is asked once per document, with a loading state, and a verdict waits for it', async () => {
  const reply = deferred()
  const documents = {
    'parts/address.json': reply.promise,
    'shared/zip.json': { ...string, default: '0', minLength: 4 },
  }
  const loadSchema = jest.fn((uri) => documents[uri])
  const form = await openForm({ schema, value: { home: {} }, loadSchema })
  expect(form.textAt('/home')).toContain('Loading…')
  await form.type('/name', 'Al')
  const problems = form.problems()
  reply.resolve(object({ zip: { $ref: '../shared/zip.json' } }))
  expect(await problems).toEqual(['/home/zip: Must have at least 4 characters'])
  expect(loadSchema.mock.calls).toEqual([
    ['parts/address.json'],
    ['shared/zip.json'],
  ])
  expect(form.value).toEqual({ name: 'Al', home: { zip: '0' } })
})

test('a document that fails to load is named with the reason', async () => {
  const loadSchema = () => Promise.reject(new Error('404'))
  const form = await openForm({ schema, value: {}, loadSchema })
  await settle()
  expect(form.errorsAt('/home').join()).toMatch(/parts\/address\.json.*404/)
  expect(await validate(schema, {}, { loadSchema })).toEqual(
    await form.validate(),
  )
})

test('a tree grows through its list', async () => {
  const form = await openForm({
    schema: object({ name: string, children: list({ $ref: '#' }) }),
    value: {},
  })
  await form.press('/children', 'add')
  await form.press('/children/0/children', 'add')
  await form.type('/children/0/children/0/name', 'x')
  expect(form.value).toEqual({ children: [{ children: [{ name: 'x' }] }] })
})

test('a base shared by parent and child is no recursion', async () => {
  const base = { $ref: '#/$defs/base' }
  const form = await openForm({
    schema: {
      allOf: [base],
      properties: { inner: base },
      $defs: { base: object({ id: string }) },
    },
    value: {},
  })
  expect(form.paths()).toEqual(['', '/id', '/inner', '/inner/id'])
})

test('a dynamic reference is drawn as the outermost schema defines it', async () => {
  const schemas = {
    'list.json': {
      ...list({ $dynamicRef: '#item' }),
      $defs: { item: { $dynamicAnchor: 'item' } },
    },
  }
  const numbers = {
    $schema: DRAFTS[2020],
    $ref: 'list.json',
    $defs: { item: { $dynamicAnchor: 'item', ...integer } },
  }
  const form = await openForm({ schema: numbers, schemas, value: ['x'] })
  expect([form.branchesAt('/0'), await form.problems()]).toEqual([
    [],
    ['/0: Enter a whole number'],
  ])
})

test.each(Object.values(DRAFTS))(
  '%s can be referred to without a loader',
  async ($ref) => {
    expect((await validate({ $ref }, { type: 'string' })).valid).toBe(true)
    expect((await validate({ $ref }, { minLength: 'x' })).errors).toMatchObject(
      [{ path: '/minLength' }],
    )
  },
)

test('a schema built in code may contain itself', async () => {
  const node = object({ name: { ...string, minLength: 2 } })
  node.properties.next = node
  const form = await openForm({ schema: node, value: { next: { name: 'x' } } })
  expect(await form.problems()).toEqual([
    '/next/name: Must have at least 2 characters',
  ])
})
