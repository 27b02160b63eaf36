/** @jest-environment node */
import { validate } from 'vue3-json-schema-form/core'
import { problems } from '../support/problems'
import { is, number, object, string } from '../support/schemas'

afterEach(() => jest.restoreAllMocks())

test.each([
  { strict: true },
  { strictTypes: true, strictRequired: true, strictTuples: true },
  { allErrors: false },
])('ajvOptions %j leave a good schema good', async (ajvOptions) => {
  const schema = {
    properties: {
      a: { minLength: 2, errorMessage: 'Longer' },
      b: { prefixItems: [string] },
    },
    allOf: [{ required: ['c'] }],
  }
  expect(await problems(schema, { a: 'x', b: [] }, { ajvOptions })).toEqual([
    '/a: Longer',
    '/c: This field is required',
  ])
})

test('a bare definition works, and its error needs only a message', async () => {
  function check() {
    check.errors = [{ message: 'Odd' }]
    return false
  }
  const customKeywords = [{ keyword: 'even', validate: check }]
  const { errors } = await validate(
    object({ a: { even: true } }),
    { a: 1 },
    { customKeywords },
  )
  expect(errors).toEqual([
    { path: '/a', keyword: 'even', message: 'Odd', params: {} },
  ])
})

test('a keyword named like one of the form’s words does not get that word', async () => {
  const customKeywords = { keyword: 'step', validate: () => false }
  for (const messages of [undefined, { step: 'Page {number}' }])
    expect(
      await problems({ step: 5 }, 1, { customKeywords, messages }),
    ).toEqual([': This value is not accepted'])
})

test('a modifying keyword works on a copy', async () => {
  const customKeywords = {
    keyword: 'trim',
    modifying: true,
    before: 'maxLength',
    type: 'string',
    validate(_, text, __, { parentData, parentDataProperty }) {
      parentData[parentDataProperty] = text.trim()
      return true
    },
  }
  const value = { a: ' x ' }
  const schema = object({ a: { trim: true, maxLength: 1 } })
  expect(await problems(schema, value, { customKeywords })).toEqual([])
  expect(value).toEqual({ a: ' x ' })
})

describe.each([
  ['customValidate', (run) => ({ customValidate: run })],
  ['an async customValidate', (run) => ({ customValidate: async () => run() })],
  [
    'a keyword',
    (run) => ({ customKeywords: { keyword: 'own', validate: run } }),
  ],
  ['a format', (run) => ({ customFormats: { name: 'own', definition: run } })],
])('%s that throws', (_, optionsFor) => {
  test.each([
    [new TypeError('bug'), 1],
    [new Error('offline'), 0],
    ['offline', 0],
  ])('%p is logged %i times', async (thrown, times) => {
    const log = jest.spyOn(console, 'error').mockImplementation()
    const options = optionsFor(() => {
      throw thrown
    })
    const schema = { items: { own: true, format: 'own' } }
    expect((await validate(schema, ['a', 'b'], options)).valid).toBe(false)
    expect(log.mock.calls).toEqual(Array(times).fill([thrown]))
  })
})

test.each(['1/b', '/b'])(
  'a limit whose $data source %s is null does not apply',
  async ($data) => {
    const limited = (a, value) => problems(object({ a }), { a: value, b: null })
    expect(await limited({ ...number, maximum: { $data } }, 1)).toEqual([])
    expect(
      await limited({ format: 'date', formatMinimum: { $data } }, '2024-01-01'),
    ).toEqual([])
    expect(await limited({ const: { $data } }, 1)).toHaveLength(1)
  },
)

describe('an if without required', () => {
  const loose = {
    if: { properties: { a: { const: 1 } } },
    then: { required: ['b'] },
  }

  test('passes while its key is absent, and warns once', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation()
    const schema = object({ a: number }, { allOf: [loose, { ...loose }] })
    await validate(schema, {})
    expect(await problems(schema, {})).toEqual(['/b: This field is required'])
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('"a" at #/allOf/0/if')],
    ])
  })

  test.each([
    object({ a: number }, { ...loose, if: is('a', 1) }),
    object({ a: number }, { ...loose, required: ['a'] }),
    object({ a: { default: 2 } }, { allOf: [loose] }),
    { allOf: [{ required: ['a'] }, loose] },
    { dependencies: { a: loose } },
    { if: { required: ['a'] }, then: loose },
  ])(
    'is not warned of when the key is sure to be there: %#',
    async (schema) => {
      const warn = jest.spyOn(console, 'warn').mockImplementation()
      await validate(schema, {})
      expect(warn).not.toHaveBeenCalled()
    },
  )
})
