/** @jest-environment node */
import { createValidator, validate } from 'vue3-json-schema-form/core'
import { integer, object, string } from '../support/schemas'

const schema = object(
  { name: { ...string, minLength: 3 }, age: integer },
  { required: ['name'] },
)

test('it gives what validate gives, for one value after another', async () => {
  const check = createValidator(schema)
  for (const value of [
    { name: 'Ada' },
    { name: 'A', age: 0.5 },
    {},
    undefined,
    { name: 'Ada' },
  ])
    expect(await check(value)).toEqual(await validate(schema, value))
})

test('a value that is changed in place is checked anew', async () => {
  const check = createValidator({ items: schema })
  const rows = [{ name: 'Ada' }]
  expect((await check(rows)).valid).toBe(true)
  rows[0].name = 'A'
  expect((await check(rows)).valid).toBe(false)
})

test('each call may have its own locale', async () => {
  const check = createValidator(schema, { locale: 'de' })
  const verdicts = await Promise.all([
    check({ name: 'A' }),
    check({ name: 'A' }, { locale: 'en' }),
  ])
  expect(verdicts.map(({ errors }) => errors[0].message)).toEqual([
    expect.stringContaining('Zeichen'),
    'Must have at least 3 characters',
  ])
})

test('documents are loaded and keywords compiled once', async () => {
  const loadSchema = jest.fn(async () => ({ even: true }))
  const compile = jest.fn(() => (value) => value % 2 === 0)
  const check = createValidator(
    { $ref: 'even.json' },
    { loadSchema, customKeywords: { keyword: 'even', compile } },
  )
  const verdicts = await Promise.all([1, 2, 3].map((value) => check(value)))
  expect(verdicts.map(({ valid }) => valid)).toEqual([false, true, false])
  expect([loadSchema.mock.calls.length, compile.mock.calls.length]).toEqual([
    1, 1,
  ])
})
