/** @jest-environment node */
import { validate } from 'vue3-json-schema-form/core'
import { integer, object, string } from '../support/schemas'

const failures = async (...given) =>
  (await validate(...given)).errors.map(
    ({ path, keyword }) => `${path} ${keyword}`,
  )

beforeAll(() => jest.spyOn(console, 'warn').mockImplementation())

describe('unevaluatedItems', () => {
  test.each([
    ['a lone if that passes', { if: { prefixItems: [string] } }, ['a'], []],
    [
      'a lone if that fails',
      { if: { prefixItems: [string] } },
      [1],
      [' unevaluatedItems'],
    ],
    ['matches of contains', { contains: string }, ['a', 'b'], []],
    [
      'an item between matches',
      { contains: string },
      ['a', 1, 'b'],
      ['/1 false schema'],
    ],
    [
      'an optional contains',
      { contains: string, minContains: 0 },
      ['a', 1],
      [' unevaluatedItems'],
    ],
    [
      'every passing branch',
      { anyOf: [{ prefixItems: [true] }, { items: integer }] },
      [1, 2, 3],
      [],
    ],
    [
      'a failing branch',
      { anyOf: [{ prefixItems: [true] }, { items: integer }] },
      [1, 'a'],
      [' unevaluatedItems'],
    ],
  ])('with %s', async (_, schema, value, expected) => {
    expect(
      await failures({ ...schema, unevaluatedItems: false }, value),
    ).toEqual(expected)
  })
})

describe('unevaluatedProperties', () => {
  test.each([
    [
      'a lone if that passes',
      { if: { patternProperties: { '^x': string } } },
      { x1: 'a' },
      [],
    ],
    [
      'a failed reference',
      { $ref: '#/$defs/a', $defs: { a: object({ a: string }) } },
      { a: 1, b: 1 },
      ['/a type', '/b unevaluatedProperties'],
    ],
    [
      'a key named like an inherited member',
      { anyOf: [object({ a: string })] },
      { toString: 1 },
      ['/toString unevaluatedProperties'],
    ],
  ])('with %s', async (_, schema, value, expected) => {
    expect(
      await failures({ ...schema, unevaluatedProperties: false }, value),
    ).toEqual(expected)
  })

  test('in a union at each of 60 levels, it does not double the work each time', async () => {
    const schema = {
      anyOf: [object({ next: { $ref: '#' } })],
      unevaluatedProperties: false,
    }
    let value = {}
    for (let level = 0; level < 60; level++) value = { next: value }
    expect(await failures(schema, value)).toEqual([])
  })
})

test('contains sees an empty list, after a full one and beside a tuple', async () => {
  expect(await failures({ items: { contains: string } }, [['a'], []])).toEqual([
    '/1 contains',
  ])
  expect(
    await failures({ not: { prefixItems: [string], contains: string } }, []),
  ).toEqual([])
})

test.each([
  [{ anyOf: [{ $ref: '#' }] }],
  [{ oneOf: [{ type: 'string', $ref: '#' }, { type: 'null' }] }],
  [{ if: true, then: { $ref: '#' } }],
])(
  'a circle that never enters the value ends, and is not valid: %j',
  async (schema) => {
    expect((await validate(schema, 1)).valid).toBe(false)
  },
)

describe('options that rewrite the value', () => {
  test.each([
    [
      { coerceTypes: true },
      { type: 'integer', minimum: 2 },
      ['2', '1', '1.5', '', null, true],
      ['/1 minimum', '/2 type', '/3 type', '/4 minimum', '/5 minimum'],
    ],
    [
      { coerceTypes: true },
      { type: 'boolean', const: true },
      ['true', 1, 'false', 'yes'],
      ['/2 const', '/3 const'],
    ],
    [
      { coerceTypes: true },
      { type: 'string', minLength: 2 },
      [10, 1, null, {}],
      ['/1 minLength', '/2 minLength', '/3 type'],
    ],
    [
      { coerceTypes: 'array' },
      { type: 'array', items: integer },
      ['1', 'a'],
      ['/1/0 type'],
    ],
    [{ coerceTypes: 'array' }, integer, [['1'], [1, 2]], ['/1 type']],
    [
      { useDefaults: true },
      object({ a: { ...string, default: 'x' } }, { required: ['a'] }),
      [{}, { a: null }],
      ['/1/a type'],
    ],
    [
      { useDefaults: 'empty' },
      object({ a: { ...string, default: 'x' } }),
      [{ a: null }],
      [],
    ],
    [
      { removeAdditional: 'all' },
      {
        not: { required: ['c'] },
        allOf: [object({ a: true }), { maxProperties: 1 }],
      },
      [{ a: 1, b: 1 }],
      [],
    ],
    [
      { removeAdditional: 'failing' },
      { additionalProperties: string },
      [{ a: 1 }],
      [],
    ],
    [
      { removeAdditional: true },
      { additionalProperties: string },
      [{ a: 1 }],
      ['/0/a type'],
    ],
  ])('%j with %j', async (ajvOptions, items, rows, expected) => {
    const before = JSON.stringify(rows)
    expect(await failures({ items }, rows, { ajvOptions })).toEqual(expected)
    expect(JSON.stringify(rows)).toBe(before)
  })
})
