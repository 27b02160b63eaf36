// The least a hand-written Vue form does: a label and a control per field, and no validation.
import { createApp, h, ref } from 'vue'

export const selectors = {
  input: (path) => `[id="${path}"]`,
  add: '#add',
}

function control(id, { key, schema }, parent) {
  const value = parent[key]
  if (schema.type === 'boolean') {
    const onChange = ({ target }) => (parent[key] = target.checked)
    return h('input', { id, type: 'checkbox', checked: value, onChange })
  }
  const parse = schema.type === 'string' ? String : Number
  const onInput = ({ target }) => (parent[key] = parse(target.value))
  if (!schema.enum) return h('input', { id, value, onInput })
  const options = schema.enum.map((choice) => h('option', choice))
  return h('select', { id, value, onInput }, options)
}

const Field = {
  props: ['id', 'field', 'parent'],
  setup: (props) => () =>
    h('div', [
      h('label', { for: props.id }, props.field.schema.title),
      control(props.id, props.field, props.parent),
    ]),
}

const Fields = {
  props: ['path', 'fields', 'parent'],
  setup: (props) => () => {
    const { path, fields, parent } = props
    const shown = fields.filter(({ shownBy }) => !shownBy || parent[shownBy])
    const draw = (field) =>
      h(Field, { key: field.key, id: `${path}/${field.key}`, field, parent })
    return h('div', shown.map(draw))
  },
}

function list(rows, fields) {
  const draw = (parent, key) =>
    h(Fields, { key, path: `/rows/${key}`, fields, parent })
  const onClick = () => rows.push({})
  return [
    // Inserting straight into a <form> is quadratic: each DOM call on it looks through its controls' names.
    h('div', rows.map(draw)),
    h('button', { id: 'add', type: 'button', onClick }, 'Add'),
  ]
}

export function mount(container, { data, fields }) {
  const value = ref(data)
  const content = () =>
    data.rows
      ? list(value.value.rows, fields)
      : [h(Fields, { path: '', fields, parent: value.value })]
  const app = createApp({ render: () => h('form', content()) })
  app.mount(container)
  return { value: () => value.value, unmount: () => app.unmount() }
}
