/** @jest-environment node */
import { problems } from '../support/problems'
import { integer, is, list, object, string } from '../support/schemas'

const id = { ...integer, readOnly: true }
const record = object({ id, name: string }, { required: ['id', 'name'] })
const other = object({ code: string }, { required: ['code'] })
const named = { name: 'x' }
const lenient = (schema, value) =>
  problems(schema, value, { ignoreReadOnly: true })

test.each([
  ['an object', record, named],
  [
    'a reference',
    {
      ...object({ id: { $ref: '#/$defs/id' } }),
      required: ['id'],
      $defs: { id },
    },
    {},
  ],
  ['allOf', { allOf: [object({ id }), { required: ['id'] }] }, {}],
  [
    'a condition',
    object(
      { id },
      {
        if: is('name', 'x'),
        then: { required: ['id'] },
        errorMessage: { if: 'No' },
      },
    ),
    named,
  ],
  [
    'a dependency',
    object({ id }, { dependentRequired: { name: ['id'] } }),
    named,
  ],
  ['rows', list(record), [named, named]],
  ['oneOf', { oneOf: [other, record] }, named],
  ['anyOf with null', { anyOf: [record, { type: 'null' }] }, named],
  ['rows in a branch', { oneOf: [string, list(record)] }, [named]],
  [
    'a branch that only requires',
    object({ id }, { anyOf: [{ required: ['a'] }, { required: ['id'] }] }),
    {},
  ],
  [
    'a closed union',
    { oneOf: [other, record], unevaluatedProperties: false },
    named,
  ],
  [
    'a read-only object',
    object({ meta: { ...other, readOnly: true } }),
    { meta: {} },
  ],
])(
  'a readOnly key may be missing in %s, only with ignoreReadOnly',
  async (_, schema, value) => {
    expect(await lenient(schema, value)).toEqual([])
    expect(await problems(schema, value)).not.toEqual([])
  },
)

test('other errors stay', async () => {
  expect(await lenient(record, {})).toEqual(['/name: This field is required'])
  expect(await lenient(record, { ...named, id: 'x' })).toEqual([
    '/id: Enter a whole number',
  ])
  expect(await lenient({ oneOf: [record, other] }, {})).toEqual([
    '/name: This field is required',
  ])
})

test('a key that is read-only in one branch is still demanded by another', async () => {
  const typed = object({ id: integer }, { required: ['id'] })
  expect(await lenient({ oneOf: [record, typed] }, {})).not.toEqual([])
})

test('so is one that a shared base requires', async () => {
  const base = { $ref: '#/$defs/base' }
  const schema = {
    $defs: { base: { required: ['id'] } },
    anyOf: [
      { ...base, ...object({ id, name: string }, { required: ['name'] }) },
      { ...base, ...object({ id: integer }) },
    ],
  }
  expect(await lenient(schema, {})).not.toEqual([])
})

test('if and not keep their meaning', async () => {
  const asks = object(
    { id },
    {
      if: { required: ['id'] },
      then: { required: ['a'] },
      else: { required: ['b'] },
    },
  )
  expect(await lenient(asks, {})).toEqual(['/b: This field is required'])
  expect(
    await lenient(object({ id }, { not: { required: ['id'] } }), {}),
  ).toEqual([])
})
