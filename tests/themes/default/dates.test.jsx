import { mountField, settle, texts } from './mountField'

const date = { type: 'string', format: 'date' }
const errors = (field) => texts(field, '[data-role=error]')

test('a date is typed into a native input', async () => {
  const { field, held } = await mountField(date)
  await field.get('[type=date]').setValue('2024-07-01')
  expect(held()).toBe('2024-07-01')
})

test('seconds are offered only when the value has some', async () => {
  const schema = { type: 'string', format: 'date-time' }
  const exact = await mountField(schema, {}, '2024-07-01T21:15:42Z')
  expect(exact.field.get('input').attributes('step')).toBe('1')
  const round = await mountField(schema, {}, '2024-07-01T21:15:00Z')
  expect(round.field.get('input').attributes('step')).toBeUndefined()
})

test('half a date is an error until it is wiped', async () => {
  const { field } = await mountField(date)
  const input = field.get('input')
  const validity = { badInput: true }
  Object.defineProperty(input.element, 'validity', { value: validity })
  await input.trigger('blur')
  await settle()
  expect(errors(field)).toEqual(['This is not complete'])
  validity.badInput = false
  await input.trigger('blur')
  await settle()
  expect(errors(field)).toEqual([])
})

test('a range is checked when focus leaves the pair, not between its ends', async () => {
  const { field, held } = await mountField(
    { type: 'array', items: date },
    { widget: 'daterange' },
  )
  const start = field.get('[aria-label="Start: Thing"]')
  const end = field.get('[aria-label="End: Thing"]')
  start.element.focus()
  await start.setValue('2024-07-01')
  end.element.focus()
  await settle()
  expect(errors(field)).toEqual([])
  end.element.blur()
  await settle()
  expect(errors(field)).not.toEqual([])
  await end.setValue('2024-07-09')
  expect(held()).toEqual(['2024-07-01', '2024-07-09'])
})
