/** @jest-environment node */
import { _ } from 'ajv'
import { validate } from 'vue3-json-schema-form/core'
import { canCompile } from '../../lib/core/validation/canCompile'
import {
  DRAFTS,
  integer,
  list,
  number,
  object,
  string,
} from '../support/schemas'

jest.mock('vue', () => {
  throw new Error('./core must not import Vue')
})

const problems = async (...args) =>
  (await validate(...args)).errors.map(
    ({ path, message }) => `${path}: ${message}`,
  )
const isValid = async (...args) => (await validate(...args)).valid

describe('drafts', () => {
  test.each([
    'http://json-schema.org/draft-04/schema#',
    'https://json-schema.org/draft-04/schema',
    undefined,
  ])('draft 4’s exclusive flag works under %s', async ($schema) => {
    expect(
      await problems({ $schema, minimum: 1, exclusiveMinimum: true }, 1),
    ).toEqual([': Must be greater than 1'])
  })

  test.each([
    [DRAFTS[7], true],
    [DRAFTS[2020], false],
    ['http://json-schema.org/draft/2020-12/schema#', false],
    [undefined, false],
  ])(
    'under %s, a list that breaks prefixItems is valid: %s',
    async ($schema, valid) => {
      expect(await isValid({ $schema, prefixItems: [string] }, [1])).toBe(valid)
    },
  )

  test('a document keeps its own draft', async () => {
    const schemas = {
      'old.json': { $schema: DRAFTS[4], maximum: 5, exclusiveMaximum: true },
    }
    expect(
      await isValid({ $schema: DRAFTS[2020], $ref: 'old.json' }, 5, {
        schemas,
      }),
    ).toBe(false)
  })
})

test.each([
  [{ multipleOf: 0.01 }, 1e21, true],
  [{ multipleOf: 0.1 }, 0.3, true],
  [{ multipleOf: 0.1 }, 0.1 + 0.2, false],
  [{ multipleOf: 1e-8 }, 1.00000001, true],
  [{ pattern: '^[\\w-.]\\-$' }, '.-', true],
  [{ pattern: '^\\p{L}$' }, 'é', true],
  [{ enum: [] }, 1, false],
  [{ nullable: true, allOf: [string] }, null, true],
  [
    { uniqueItems: true },
    [
      { valueOf: 1, a: 1 },
      { a: 1, valueOf: 1 },
    ],
    false,
  ],
  [{ uniqueItems: true }, [1, '1', [1], true], true],
  [{ const: { toString: 1 } }, { toString: 1 }, true],
  [
    JSON.parse('{"properties":{"__proto__":{"type":"string"}}}'),
    JSON.parse('{"__proto__":1}'),
    false,
  ],
  [{ required: ['constructor'] }, {}, false],
  [{ additionalProperties: false }, { gone: undefined }, true],
  [number, NaN, false],
  [true, 1, true],
  [false, 1, false],
])('%j on %j is valid: %s', async (schema, value, valid) => {
  expect(await validate(schema, value)).toMatchObject({
    valid,
    errors: { length: valid ? 0 : 1 },
  })
})

describe('errorMessage', () => {
  const short = { ...string, minLength: 3 }
  const field = (a, more) => ({ ...object({ a }, more), $defs: { short } })

  test.each([
    [
      field({ $ref: '#/$defs/short', errorMessage: { minLength: 'Longer' } }),
      ['/a: Longer'],
    ],
    [field({ $ref: '#/$defs/short', errorMessage: 'Longer' }), ['/a: Longer']],
    [
      field(short, { errorMessage: { properties: { a: 'Longer' } } }),
      ['/a: Longer'],
    ],
    [
      field(short, { errorMessage: 'Check this' }),
      [': Check this', '/a: Must have at least 3 characters'],
    ],
    [
      field({ ...short, errorMessage: 'Not ${0}, nor ${name}' }),
      ['/a: Not "x", nor ${name}'],
    ],
    [
      field({ anyOf: [short, integer], errorMessage: 'Long or whole' }),
      ['/a: Long or whole'],
    ],
    [
      field(true, {
        required: ['b', 'c'],
        errorMessage: { required: 'Needed' },
      }),
      ['/b: Needed', '/c: Needed'],
    ],
  ])('reaches its field: %#', async (schema, expected) => {
    expect(await problems(schema, { a: 'x' })).toEqual(expected)
  })
})

test('$data reaches out of a reference, and never quotes the other field', async () => {
  const schema = {
    ...list(object({ pass: string, again: { $ref: '#/$defs/same' } })),
    $defs: { same: { const: { $data: '1/pass' } } },
  }
  const rows = [
    { pass: 'a', again: 'a' },
    { pass: 'secret', again: 'b' },
  ]
  expect(await problems(schema, rows)).toEqual([
    '/1/again: The values do not match',
  ])
  expect(
    await isValid(object({ a: { maximum: { $data: '/b' } } }), { a: 2, b: 1 }),
  ).toBe(false)
})

describe('extensions', () => {
  const isEven = (_, data) => data % 2 === 0
  test.each([
    [
      'validate',
      { validate: isEven, error: { message: 'Even, please' }, errors: false },
      'Even, please',
    ],
    [
      'compile',
      { compile: () => (data) => data % 2 === 0 },
      'This value is not accepted',
    ],
    ['macro', { macro: () => ({ multipleOf: 2 }) }, 'Must be a multiple of 2'],
  ])('a %s keyword gives one error', async (_, definition, message) => {
    const options = {
      customKeywords: { definition: { keyword: 'even', ...definition } },
    }
    const schema = object({ a: { even: true } })
    expect(await problems(schema, { a: 3 }, options)).toEqual([
      `/a: ${message}`,
    ])
    expect(await isValid(schema, { a: 4 }, options)).toBe(true)
  })

  test('a code keyword gives one error, or says that it needs eval', async () => {
    const customKeywords = {
      keyword: 'even',
      code: (cxt) => cxt.fail(_`${cxt.data} % 2`),
      error: { message: 'Odd' },
    }
    const problemsOf = (a) =>
      problems(object({ a: { even: true } }), { a }, { customKeywords })
    const refusal = [
      expect.stringMatching(/^\/a: .*"even" generates code.*"validate"/),
    ]
    expect([await problemsOf(3), await problemsOf(4)]).toEqual(
      canCompile() ? [['/a: Odd'], []] : [refusal, refusal],
    )
  })

  test('formats: built in, custom, unknown and switched off', async () => {
    const customFormats = [{ name: 'pin', definition: /^\d{4}$/ }]
    const schema = object({
      a: { format: 'email' },
      b: { format: 'pin' },
      c: { format: 'other' },
    })
    const value = { a: 'x', b: 'x', c: 'x' }
    expect(await problems(schema, value, { customFormats })).toEqual([
      '/a: Enter a valid email address, such as name@example.com',
      '/b: Enter a value in the format pin',
    ])
    expect(
      await isValid(schema, value, { ajvOptions: { validateFormats: false } }),
    ).toBe(true)
  })

  test('messages override by keyword, as text or a function', async () => {
    const messages = {
      minimum: 'From {limit}',
      required: ({ path }) => `Fill in ${path}`,
    }
    expect(
      await problems(
        object({ a: { minimum: 2 } }, { required: ['b'] }),
        { a: 1 },
        { messages },
      ),
    ).toEqual(['/a: From 2', '/b: Fill in /b'])
  })

  test('customValidate may be async, and one that throws is an error', async () => {
    const customValidate = async (data, errors) => {
      errors.rows[0].zip.addError('No such place')
      return errors
    }
    expect(await problems(true, { rows: [{}] }, { customValidate })).toEqual([
      '/rows/0/zip: No such place',
    ])
    const broken = await validate(true, 1, {
      customValidate: () => Promise.reject(new Error('offline')),
    })
    expect(broken.errors).toMatchObject([{ path: '', keyword: 'checkFailed' }])
  })
})

test('a wide object is checked like a narrow one', async () => {
  const fields = Array.from({ length: 100 }, (_, n) => [
    `f/${n}`,
    { ...integer, maximum: n < 50 ? 1 : n },
  ])
  const schema = object(Object.fromEntries(fields), {
    additionalProperties: false,
    required: ['f/0'],
  })
  expect(
    await problems(schema, {
      'f/1': 1,
      'f/2': 2,
      'f/60': 60,
      'f/99': 100,
      other: 1,
    }),
  ).toEqual([
    '/f~10: This field is required',
    '/f~12: Must be at most 1',
    '/f~199: Must be at most 99',
    '/other: This is not allowed here',
  ])
})

test('missing consent asks for a tick', async () => {
  expect(
    await problems(
      object({ terms: { const: true } }, { required: ['terms'] }),
      {},
    ),
  ).toEqual(['/terms: Tick this box to continue'])
})

test('a long allOf is checked like a short one', async () => {
  const allOf = Array.from({ length: 60 }, (_, index) => ({
    if: { required: [`on${index}`] },
    then: {
      properties: { [`on${index}`]: true, [`n${index}`]: integer },
      required: [`n${index}`],
    },
  }))
  const schema = {
    allOf,
    unevaluatedProperties: false,
    errorMessage: { required: { n30: 'Thirty' } },
  }
  expect(await problems(schema, { on0: 1, n0: 1, on59: 1, n59: 1 })).toEqual([])
  const { errorMessage, ...plain } = schema
  expect(
    (await problems(plain, { on0: 1, n0: 'x', on59: 1, stray: 1 })).sort(),
  ).toEqual([
    '/n0: Enter a whole number',
    '/n59: This field is required',
    '/stray: This is not allowed here',
  ])
  const worded = { errorMessage, allOf: [...allOf, { required: ['n30'] }] }
  expect(await problems(worded, {})).toEqual(['/n30: Thirty'])
})
