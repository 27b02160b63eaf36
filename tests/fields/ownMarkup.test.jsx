import { defineComponent, h, ref } from 'vue'
import {
  FormItem,
  SchemaField,
  SchemaForm,
  widgetProps,
} from 'vue3-json-schema-form'
import { mountApp, openForm, settle, userOf } from '../support/openForm'
import { deferred, list, number, object, string } from '../support/schemas'

const schema = object({
  name: { ...string, minLength: 2 },
  pets: list(object({ name: string })),
})
const box = ({ id, text, onChange, onBlur }) => (
  <input
    class="own"
    id={id}
    value={text}
    onInput={(event) => onChange(event.target.value)}
    onBlur={onBlur}
  />
)
const Widget = defineComponent({
  props: widgetProps,
  setup: (props) => () => box(props),
})
const Model = defineComponent({
  props: ['modelValue', 'disabled'],
  emits: ['update:modelValue'],
  setup:
    (props, { emit }) =>
    () => (
      <input
        class="own"
        value={props.modelValue}
        disabled={props.disabled}
        onInput={(event) => emit('update:modelValue', event.target.value)}
      />
    ),
})

test.each([
  ['a widget', { widget: Widget }, {}],
  ['a widget by name', { widget: 'mine' }, { widgets: { mine: Widget } }],
  ['a component', { component: Model }, {}],
  [
    'a registered component',
    { component: 'my-model' },
    { prepare: (app) => app.component('MyModel', Model) },
  ],
  [
    'a format’s component',
    {},
    { customFormats: { name: 'money', definition: true, component: Widget } },
  ],
])(
  '%s edits a number, with additionProps and errors',
  async (_, hints, props) => {
    const form = await openForm({
      schema: object({ a: { ...number, format: 'money', minimum: 5 } }),
      uiSchema: {
        properties: { a: { ...hints, additionProps: { 'data-unit': 'kg' } } },
      },
      value: {},
      ...props,
    })
    await form.type('/a', '1.50')
    await form.blur('/a')
    expect([form.value, form.control('/a').value, form.errorsAt('/a')]).toEqual(
      [{ a: 1.5 }, '1.50', ['Must be at least 5']],
    )
    expect(form.control('/a').matches('.own[data-unit=kg]')).toBe(true)
  },
)

test('a widget may stand on a list, and shows the errors inside it', async () => {
  const Tags = defineComponent({
    props: widgetProps,
    setup: (props) => () => (
      <input
        value={props.value.join()}
        onInput={(event) => props.onChange(event.target.value.split(','))}
      />
    ),
  })
  const form = await openForm({
    schema: list({ ...string, minLength: 2 }, { title: 'Tag' }),
    uiSchema: { widget: Tags },
    value: ['aa'],
  })
  await form.fill('', 'aa,b')
  form.model.value.push('cc')
  await form.validate()
  expect([form.control('').value, form.errorsAt('')]).toEqual([
    'aa,b,cc',
    ['Tag 2: Must have at least 2 characters'],
  ])
})

test('transformSchema changes what is drawn, not the verdict or the schema', async () => {
  const customKeywords = {
    definition: {
      keyword: 'sizes',
      validate: (sizes, data) => sizes.includes(data),
    },
    transformSchema: (own) =>
      Object.assign(own, { enum: own.sizes, title: 'Size' }),
  }
  const a = Object.freeze({ sizes: ['S', 'L'] })
  const form = await openForm({
    schema: object({ a }),
    value: { a: 'M' },
    customKeywords,
  })
  expect([
    form.labelAt('/a'),
    (await form.validate()).errors.map(({ keyword }) => keyword),
  ]).toEqual(['Size', ['sizes']])
  await form.choose('/a', 'L')
  expect(await form.problems()).toEqual([])
})

test('field and label slots take a path, with * for any index, and follow the app’s state', async () => {
  const mark = ref('!')
  const slots = {
    'field:/pets/*/name': box,
    'label:/name': ({ label }) => label + mark.value,
  }
  const form = await openForm({ schema, value: { pets: [{}, {}] }, slots })
  await form.type('/pets/1/name', 'Rex')
  mark.value = '?'
  await settle()
  expect([
    form.value.pets,
    form.element.querySelectorAll('.own').length,
    form.labelAt('/name'),
  ]).toEqual([[{}, { name: 'Rex' }], 2, 'name?'])
})

test('a template names such slots with dots', async () => {
  const template = `<SchemaForm :schema="schema" :value="{ pets: [{}, {}] }">
  <template #label:pets.*.name>Any</template>
  <template #label:pets.1.name>Second</template>
</SchemaForm>`
  const user = userOf(
    mountApp(() =>
      h({ components: { SchemaForm }, setup: () => ({ schema }), template }),
    ),
  )
  expect(['/pets/0/name', '/pets/1/name'].map(user.labelAt)).toEqual([
    'Any',
    'Second',
  ])
})

test('group slots replace a header or a body; a named one wins', async () => {
  const groups = [
    { name: 'a', title: 'A', fields: ['name'] },
    { name: 'b', title: 'B', fields: ['pets'] },
  ]
  const slots = {
    'group-header': ({ title }) => <b>All {title}</b>,
    'group-header:b': () => <b>Only B</b>,
    group: ({ Fields }) => (
      <article>
        <Fields />
      </article>
    ),
    'group:b': ({ paths }) => (
      <aside>
        {paths.map((path) => (
          <SchemaField path={path} />
        ))}
      </aside>
    ),
  }
  const form = await openForm({
    schema,
    uiSchema: { groups },
    value: {},
    slots,
  })
  await form.type('/name', 'x')
  await form.validate()
  expect(form.all('', 'b').map((header) => header.textContent)).toEqual([
    'All A',
    'Only B',
  ])
  expect([
    form.field('/name').closest('article'),
    form.field('/pets').closest('aside'),
  ]).not.toContain(null)
  expect([form.focusPath(), form.errorsAt('/name').length]).toEqual([
    '/name',
    1,
  ])
})

test('the layout slot puts any field anywhere, and errors of the others show at the root', async () => {
  const slots = {
    layout: () => [
      <SchemaField path="/pets/0/name" />,
      <SchemaField path="/nowhere" />,
    ],
  }
  const form = await openForm({
    schema,
    value: { name: 'x', pets: [{}] },
    slots,
  })
  await form.type('/pets/0/name', 'Rex')
  await form.validate()
  expect([form.paths(), form.errorsAt('')]).toEqual([
    ['', '/pets/0/name'],
    ['name: Must have at least 2 characters'],
  ])
  form.model.value.pets.unshift({ name: 'Tom' })
  await settle()
  expect(form.control('/pets/0/name').value).toBe('Tom')
})

test('SchemaField outside a form says what is missing', () => {
  const errorHandler = jest.fn()
  mountApp(
    () => <SchemaField path="/a" />,
    (app) => Object.assign(app.config, { errorHandler, warnHandler: () => {} }),
  )
  expect(errorHandler.mock.calls[0][0].message).toContain(
    'inside a <SchemaForm>',
  )
})

describe('FormItem', () => {
  test('alone, it labels any control and ties help and errors to it', () => {
    const element = mountApp(() => (
      <FormItem label="Code" help="Six digits" errors="Wrong" required>
        <input />
      </FormItem>
    ))
    const input = element.querySelector('input')
    const described = input
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id).textContent)
    expect([
      input.labels[0].textContent,
      described,
      input.getAttribute('aria-invalid'),
    ]).toEqual(['Code', ['Six digits', 'Wrong'], 'true'])
  })

  test('with a path, it shows that field’s errors', async () => {
    const slots = {
      layout: () => (
        <FormItem path="/name" label="Who">
          {{ default: box }}
        </FormItem>
      ),
    }
    const form = await openForm({ schema, value: {}, slots })
    await form.type('/name', 'x')
    await form.blur('/name')
    expect([
      form.value,
      form.labelAt('/name'),
      form.errorsAt('/name').length,
    ]).toEqual([{ name: 'x' }, 'Who', 1])
  })
})

test('async options follow the fields that they read, show their state, and drop stale replies', async () => {
  const replies = {}
  const options = jest.fn(async (data) => {
    await null
    return (replies[data.land] = deferred()).promise
  })
  const form = await openForm({
    schema: object({ land: string, town: string, note: string }),
    uiSchema: { properties: { town: { options } } },
    value: { land: 'uk' },
  })
  expect(form.textAt('/town')).toContain('Loading…')
  await form.fill('/land', 'de')
  replies.de.resolve([{ value: 'b', label: 'Bonn' }])
  replies.uk.resolve(['Ely'])
  await form.type('/note', 'x')
  await form.choose('/town', 'Bonn')
  expect([
    form.value.town,
    form.textAt('/town').includes('Ely'),
    options.mock.calls.length,
  ]).toEqual(['b', false, 2])
  await form.fill('/land', 'fr')
  replies.fr.reject(new Error('down'))
  await settle()
  expect([
    form.textAt('/town').includes('Could not load'),
    form.value.town,
  ]).toEqual([true, 'b'])
})

test('an upload for the old record does not land in a new one', async () => {
  const upload = deferred()
  const form = await openForm({
    schema: object({ photo: string }),
    uiSchema: {
      properties: {
        photo: {
          widget: 'file',
          additionProps: { upload: () => upload.promise },
        },
      },
    },
    value: {},
  })
  const input = Object.defineProperty(form.control('/photo'), 'files', {
    value: [new File(['x'], 'a.txt')],
  })
  input.dispatchEvent(new Event('change'))
  await settle()
  expect(form.context.validating).toBe(true)
  await form.setProps({ value: {} })
  upload.resolve('stored')
  await settle()
  expect([form.value, form.context.validating]).toEqual([{}, false])
})
