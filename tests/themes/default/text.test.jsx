import { click, mountField, settle } from './mountField'

const string = { type: 'string' }

test('a plain field is a wrapper, a label and an input', async () => {
  const { field } = await mountField(string)
  const [label, input, ...rest] = field.element.childNodes
  expect(label.control).toBe(input)
  expect(input.name).toBe('/thing')
  expect(rest).toEqual([])
})

test('input followed by change is one edit', async () => {
  const { field, held, onChange } = await mountField(string)
  await field.get('input').setValue('tea')
  expect(held()).toBe('tea')
  expect(onChange).toHaveBeenCalledTimes(1)
})

test('autofill that fires only change reaches the value', async () => {
  const { field, held } = await mountField({ ...string, format: 'email' })
  const input = field.get('input[type=email][autocomplete=email]')
  input.element.value = 'ada@example.com'
  await input.trigger('change')
  expect(held()).toBe('ada@example.com')
})

test('a composition is neither reported nor overwritten until it ends', async () => {
  const { field, held, context } = await mountField(
    { ...string, minLength: 3 },
    {},
    'a',
  )
  const input = field.get('input')
  await input.trigger('compositionstart')
  input.element.value = 'ani'
  await input.trigger('input')
  await context.value.doValidate()
  await settle()
  expect(input.attributes('aria-invalid')).toBe('true')
  expect([input.element.value, held()]).toEqual(['ani', 'a'])
  input.element.value = 'a你'
  await input.trigger('compositionend')
  expect(held()).toBe('a你')
})

test('additionProps reach the control and add to its class', async () => {
  const additionProps = { class: 'wide', autocomplete: 'nickname' }
  const { field } = await mountField(
    { ...string, maxLength: 3 },
    { additionProps },
  )
  const input = field.get('input.vsf-input.wide[autocomplete=nickname]')
  expect(input.attributes('maxlength')).toBeUndefined()
})

test('examples are offered as suggestions', async () => {
  const { field } = await mountField({ ...string, examples: ['red', 'blue'] })
  const { options } = field.get('input').element.list
  expect([...options].map(({ value }) => value)).toEqual(['red', 'blue'])
})

test.each([
  [{ type: 'integer', minimum: 0 }, 'numeric'],
  [{ type: 'number', exclusiveMinimum: 0 }, 'decimal'],
  [{ type: 'number', minimum: -5 }, undefined],
  [{ type: 'integer' }, undefined],
])('%j asks for the keyboard %s', async (schema, mode) => {
  const { field } = await mountField(schema)
  expect(field.get('input[type=text]').attributes('inputmode')).toBe(mode)
})

test('a password can be shown and hidden', async () => {
  const { field } = await mountField(string, { widget: 'password' }, 'secret')
  await click(field.get('[aria-label="Show password"]'))
  expect(field.get('input').element.type).toBe('text')
  await click(field.get('[aria-label="Hide password"]'))
  expect(field.get('input').element.type).toBe('password')
})

test('a colour keeps any loaded text, and takes the picker’s', async () => {
  const { field, held } = await mountField(string, { widget: 'color' }, 'teal')
  expect(field.get('input').element.value).toBe('teal')
  await field.get('[type=color]').setValue('#112233')
  expect(held()).toBe('#112233')
})
