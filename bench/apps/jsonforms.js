import { JsonForms } from '@jsonforms/vue'
import { vanillaRenderers } from '@jsonforms/vue-vanilla'
import css from '@jsonforms/vue-vanilla/vanilla.css?inline'
import { createApp, h, ref } from 'vue'

// Its rows start folded, where no one could type in them.
const unfolded = '.array-list-item-content { display: block }'
document.head.appendChild(document.createElement('style')).textContent =
  css + unfolded

const renderers = Object.freeze([...vanillaRenderers])
const scope = (key) => `#/properties/${key}`
// Rows repeat an id with a counter, so only the first row's fields are found by this one.
const wrapper = (path) => `[id="${scope(path.split('/').at(-1))}"]`

export const selectors = {
  input: (path) => `${wrapper(path)} input`,
  error: (path) => `${wrapper(path)} .error`,
  add: '.array-list-add',
}

export const commitsOnChange = true

/** JSON Forms draws no `if`/`then`: it takes conditions as rules in its UI schema. */
const layoutWithRules = (fields) => ({
  type: 'VerticalLayout',
  elements: fields.map(({ key, shownBy }) => ({
    type: 'Control',
    scope: scope(key),
    rule: shownBy && {
      effect: 'SHOW',
      condition: { scope: scope(shownBy), schema: { const: true } },
    },
  })),
})

export function mount(container, { schema, data, fields }) {
  const value = ref(data)
  const uischema = schema.allOf && layoutWithRules(fields)
  const onChange = (event) => (value.value = event.data)
  const app = createApp({
    render: () =>
      h('form', [
        h(JsonForms, {
          schema,
          uischema,
          data: value.value,
          renderers,
          onChange,
        }),
      ]),
  })
  app.mount(container)
  return { value: () => value.value, unmount: () => app.unmount() }
}
