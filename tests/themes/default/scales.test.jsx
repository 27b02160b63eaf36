import { byText, click, mountField } from './mountField'

test.each([
  [{ type: 'integer' }, ['0', '100', '1']],
  [{ type: 'number', minimum: 0, maximum: 1 }, ['0', '1', '0.01']],
  [
    { type: 'integer', exclusiveMinimum: 0, exclusiveMaximum: 10 },
    ['1', '9', '1'],
  ],
  [
    { type: 'number', minimum: 0.25, maximum: 0.7, multipleOf: 0.1 },
    ['0.3', '0.7', '0.1'],
  ],
])('a slider for %j stops only at allowed values', async (schema, limits) => {
  const { field } = await mountField(schema, { widget: 'range' })
  const { min, max, step } = field.get('input').element
  expect([min, max, step]).toEqual(limits)
})

test('a slider says that it is unset, gives numbers and can be cleared', async () => {
  const { field, held } = await mountField(
    { type: 'integer' },
    { widget: 'range' },
  )
  const input = field.get('input')
  expect(input.attributes('aria-valuetext')).toBe('No value')
  await click(input)
  expect(held()).toBe(0)
  await input.setValue('40')
  expect(held()).toBe(40)
  await click(byText(field, 'button', 'Clear'))
  expect(held()).toBeUndefined()
})

test('a read-only slider springs back', async () => {
  const { field, held } = await mountField(
    { type: 'integer' },
    { widget: 'range', readonly: true },
    7,
  )
  await field.get('input').setValue('40')
  expect([held(), field.get('input').element.value]).toEqual([7, '7'])
})

test('a rating has a star for each number up to the maximum', async () => {
  const { field, held } = await mountField(
    { type: 'integer', maximum: 7 },
    { widget: 'rate' },
  )
  expect(field.findAll('[type=radio]')).toHaveLength(7)
  await click(field.get('[aria-label="3 of 7"]'))
  expect(held()).toBe(3)
})
