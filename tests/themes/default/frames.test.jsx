import { defaultTheme } from 'vue3-json-schema-form'
import {
  byText,
  choose,
  click,
  mountField,
  mountForm,
  settle,
  texts,
} from './mountField'

const string = { type: 'string' }
const pair = {
  type: 'object',
  required: ['b'],
  properties: { a: string, b: string },
}
const groups = [
  { name: 'first', title: 'First', fields: ['a'] },
  { name: 'second', title: 'Second', fields: ['b'] },
]

test('description, help and errors are tied to the control', async () => {
  const { field, context } = await mountField(
    { ...string, description: 'About', minLength: 2 },
    { help: 'Hint' },
    'x',
  )
  const { errors } = await context.value.doValidate()
  await settle()
  const ids = field.get('input').attributes('aria-describedby').split(' ')
  const described = ids.map((id) => document.getElementById(id).textContent)
  expect(described.sort()).toEqual(['About', 'Hint', errors[0].message].sort())
  expect(texts(field, '[role=alert] [data-role=error]')).toEqual([
    errors[0].message,
  ])
})

test('a long description is folded', async () => {
  const { field } = await mountField({
    ...string,
    description: 'word '.repeat(80),
  })
  expect(field.find('.vsf-clamped').exists()).toBe(true)
  await click(byText(field, 'button', 'Show more'))
  expect(field.find('.vsf-clamped').exists()).toBe(false)
})

test('a label takes its position, width and suffix', async () => {
  const look = { labelPosition: 'right', labelWidth: '7em', labelSuffix: ':' }
  const { field } = await mountField(string, {}, undefined, look)
  expect(field.get('label').text()).toBe('Thing:')
  expect(field.classes()).toContain('vsf-right')
  expect(field.element.style.getPropertyValue('--vsf-label-width')).toBe('7em')
})

test.each([['text'], [{ inner: 'text' }]])(
  'Tab goes from a key straight into the value %j',
  async (entry) => {
    const schema = {
      type: 'object',
      additionalProperties:
        typeof entry === 'string' ? string : { properties: { inner: string } },
    }
    const { at } = await mountForm({ schema, value: { name: entry } })
    const stops = at('/name').findAll('input,select,button')
    const key = stops.findIndex(
      (stop) => stop.attributes('data-role') === 'key',
    )
    expect(stops[key + 1].element.value).toBe('text')
  },
)

test('a refused key is put back', async () => {
  const { at } = await mountForm({
    schema: { type: 'object', additionalProperties: string },
    value: { a: '1', b: '2' },
  })
  const key = at('/b').get('[data-role=key]')
  await key.setValue('a')
  await key.trigger('keydown', { key: 'Enter' })
  await settle()
  expect(key.element.value).toBe('b')
})

test('a chooser keeps focus when its branch needs another frame', async () => {
  const { field } = await mountField(
    {
      oneOf: [
        { title: 'Short', ...string },
        { title: 'Full', ...pair },
      ],
    },
    {},
    'x',
  )
  const chooser = field.get('[data-role=branch]')
  chooser.element.focus()
  await choose(chooser, 'Full')
  expect(document.activeElement.dataset.role).toBe('branch')
})

test('tabs count their errors and follow the arrow keys', async () => {
  const { form, context } = await mountForm({
    schema: pair,
    uiSchema: { groups, layout: 'tabs' },
  })
  await context.value.doValidate()
  await settle()
  const [first, second] = form.findAll('[role=tab]')
  expect(second.find('[aria-label="Errors: 1"]').exists()).toBe(true)
  await first.trigger('keydown', { key: 'ArrowLeft' })
  await settle()
  expect(second.attributes('aria-selected')).toBe('true')
  expect(document.activeElement).toBe(second.element)
})

test('steps say where the user is', async () => {
  const { form } = await mountForm({
    schema: pair,
    uiSchema: { groups, layout: 'steps' },
  })
  await click(form.get('[data-action=next]'))
  expect(form.get('[aria-current=step]').text()).toContain('Second')
  expect(form.text()).toContain('Step 2 of 2')
})

test('a table has a column for each field, and actions in each row', async () => {
  const { field, at, held } = await mountField(
    { type: 'array', items: pair },
    { layout: 'table' },
    [{ b: '1' }, { b: '2' }],
  )
  expect(texts(field, 'th')).toEqual(['a', 'b', 'Actions'])
  await click(at('/thing/0').get('[data-action=down]'))
  expect(held()).toEqual([{ b: '2' }, { b: '1' }])
})

test('forms share one style sheet, ahead of the app’s', async () => {
  const own = document.head.appendChild(document.createElement('style'))
  await mountField(string)
  await mountField(string)
  const sheets = [...document.querySelectorAll('style')]
  expect(sheets).toHaveLength(2)
  expect(sheets[1]).toBe(own)
  expect(sheets[0].textContent.trim()).toBe(defaultTheme.css())
  own.remove()
})
