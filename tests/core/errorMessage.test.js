/** @jest-environment node */
import { problems } from '../support/problems'
import { integer, is, list, object, string } from '../support/schemas'

const short = { ...string, minLength: 3 }
const either = [{ required: ['a'] }, { required: ['b'] }]
const contact = (more) => object({ a: string, b: string }, more)
const tagged = (a, more) => ({
  oneOf: [object({ kind: { const: 1 }, a }), object({ kind: { const: 2 } })],
  ...more,
})

test.each([
  [
    'anyOf',
    contact({ anyOf: either, errorMessage: { anyOf: 'One' } }),
    {},
    [': One'],
  ],
  [
    'oneOf, with none',
    contact({ oneOf: either, errorMessage: { oneOf: 'One' } }),
    {},
    [': One'],
  ],
  [
    'oneOf, with both',
    contact({ oneOf: either, errorMessage: { oneOf: 'One' } }),
    { a: '', b: '' },
    [': One'],
  ],
  [
    'a union of constants',
    { oneOf: [{ const: 1 }, { const: 2 }], errorMessage: { oneOf: 'Pick' } },
    3,
    [': Pick'],
  ],
  [
    'a union with a chooser',
    { anyOf: [short, integer], errorMessage: { anyOf: 'Either' } },
    'x',
    [': Either'],
  ],
  [
    'a field in a branch',
    tagged({ ...short, errorMessage: { minLength: 'Longer' } }),
    { kind: 1, a: 'x' },
    ['/a: Longer'],
  ],
  [
    'a field in a branch, from outside',
    tagged(short, { errorMessage: { properties: { a: 'Longer' } } }),
    { kind: 1, a: 'x' },
    ['/a: Longer'],
  ],
  [
    'a key that a condition requires',
    contact({
      if: is('a', 'x'),
      then: { required: ['b'] },
      errorMessage: { required: { b: 'Also b' } },
    }),
    { a: 'x' },
    ['/b: Also b'],
  ],
  [
    'a dependency',
    contact({
      dependencies: { a: ['b'] },
      errorMessage: { dependencies: { a: 'With a' } },
    }),
    { a: 'x' },
    ['/b: With a'],
  ],
  [
    'a place in a tuple',
    {
      prefixItems: [string, short],
      errorMessage: { items: ['First', 'Second'] },
    },
    ['', ''],
    ['/1: Second'],
  ],
  [
    'a row',
    list(object({ a: { ...short, errorMessage: 'Longer' } })),
    [{}, { a: '' }],
    ['/1/a: Longer'],
  ],
  [
    'propertyNames, from inside',
    {
      propertyNames: {
        maxLength: 1,
        errorMessage: { maxLength: '${0} is long' },
      },
    },
    { a: 1, bb: 1, cc: 1 },
    ['/bb: "bb" is long', '/cc: "cc" is long'],
  ],
  [
    'propertyNames, from outside',
    {
      propertyNames: { maxLength: 1 },
      errorMessage: { propertyNames: 'Long' },
    },
    { bb: 1 },
    ['/bb: Long'],
  ],
  [
    'contains',
    { contains: { const: 1, errorMessage: { const: 'Add 1' } } },
    [2, 3],
    [': Add 1'],
  ],
  [
    'contains, in an empty list',
    { contains: { const: 1, errorMessage: 'Add 1' } },
    [],
    [': Add 1'],
  ],
  [
    'if',
    { if: string, then: short, errorMessage: { if: 'Longer' } },
    'x',
    [': Longer'],
  ],
  [
    'a pointer from the object',
    object({ a: short }, { errorMessage: { properties: { a: 'Not ${0/a}' } } }),
    { a: 'x' },
    ['/a: Not "x"'],
  ],
  [
    'a pointer for a missing key',
    contact({
      required: ['b'],
      errorMessage: { required: { b: 'For ${0/a}' } },
    }),
    { a: 'x' },
    ['/b: For "x"'],
  ],
])('errorMessage speaks for %s', async (_, schema, value, expected) => {
  expect(await problems(schema, value)).toEqual(expected)
})

test('a text for one limit does not speak for another in a condition', async () => {
  const schema = {
    ...short,
    if: string,
    then: { minLength: 9 },
    errorMessage: { minLength: 'Three' },
  }
  expect(await problems(schema, 'abcd')).toEqual([
    ': Must have at least 9 characters',
  ])
})

test('a text for a key’s value does not speak for its absence', async () => {
  const schema = object(
    { a: short },
    { required: ['a'], errorMessage: { properties: { a: 'Longer' } } },
  )
  expect(await problems(schema, {})).toEqual(['/a: This field is required'])
})

test.each([
  { validate: () => false, errors: false, error: { message: 'Own' } },
  { macro: () => ({ multipleOf: 2 }) },
  { macro: () => ({ multipleOf: 2, errorMessage: 'Own' }) },
])('it wins over a custom keyword’s message: %#', async (definition) => {
  const customKeywords = { keyword: 'even', ...definition }
  for (const errorMessage of ['Pairs', { even: 'Pairs' }])
    expect(
      await problems({ even: true, errorMessage }, 3, { customKeywords }),
    ).toEqual([': Pairs'])
})

test('it works inside a macro’s expansion', async () => {
  const macro = () => ({ multipleOf: 2, errorMessage: 'Pairs' })
  expect(
    await problems({ even: true }, 3, {
      customKeywords: { keyword: 'even', macro },
    }),
  ).toEqual([': Pairs'])
})
