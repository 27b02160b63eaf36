// A hand-written Vuetify form, with rules that say what the schema says.
import { createVuetifyApp } from './vuetifyApp.js'
import { h, ref } from 'vue'
import { VCheckbox } from 'vuetify/components/VCheckbox'
import { VForm } from 'vuetify/components/VForm'
import { VSelect } from 'vuetify/components/VSelect'
import { VTextField } from 'vuetify/components/VTextField'

export const selectors = {
  input: (path) => `[id="${path}"]`,
  error: (path) => `.v-input--error [id="${path}-messages"]`,
}

const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/
const isEmpty = (value) => value === undefined || value === ''
const rule = (holds, message) => (value) =>
  isEmpty(value) || holds(value) || message

function rulesOf(schema, isRequired) {
  const { type, format, minLength, maxLength, minimum, maximum } = schema
  return [
    isRequired && ((value) => !isEmpty(value) || 'Required'),
    minLength && rule((text) => text.length >= minLength, 'Too short'),
    maxLength && rule((text) => text.length <= maxLength, 'Too long'),
    format === 'email' && rule((text) => EMAIL.test(text), 'Not an address'),
    type === 'integer' && rule(Number.isInteger, 'Not a whole number'),
    minimum !== undefined && rule((number) => number >= minimum, 'Too small'),
    maximum !== undefined && rule((number) => number <= maximum, 'Too large'),
  ].filter(Boolean)
}

function controlOf({ type, format, enum: items }) {
  if (type === 'boolean') return [VCheckbox]
  if (items) return [VSelect, { items }]
  if (type === 'string') return [VTextField, { type: format ?? 'text' }]
  return [VTextField, { type: 'number', modelModifiers: { number: true } }]
}

// A component for each field, so that a keystroke draws no other field again.
const Field = {
  props: ['field', 'parent', 'isRequired'],
  setup({ field: { key, schema }, parent, isRequired }) {
    const [control, own] = controlOf(schema)
    const props = {
      ...own,
      id: `/${key}`,
      label: schema.title,
      rules: rulesOf(schema, isRequired),
      'onUpdate:modelValue': (next) => (parent[key] = next),
    }
    return () => h(control, { ...props, modelValue: parent[key] })
  },
}

export function mount(container, { schema, data, fields }) {
  const value = ref(data)
  const draw = (field) =>
    h(Field, {
      key: field.key,
      field,
      parent: value.value,
      isRequired: schema.required.includes(field.key),
    })
  const app = createVuetifyApp({
    // As in the floor, the <div> spares the <form> an insertion for each field.
    render: () => h(VForm, () => h('div', fields.map(draw))),
  })
  app.mount(container)
  return { value: () => value.value, unmount: () => app.unmount() }
}
