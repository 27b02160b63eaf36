import { createApp, h, ref } from 'vue'
import SchemaForm from 'vue3-json-schema-form'

const wrapper = (path) => `[data-path="${path}"]`

export const selectors = {
  input: (path) => `${wrapper(path)} input`,
  error: (path) => `${wrapper(path)} [data-role=error]`,
  add: '[data-action=add]',
}

export const drawsLazily = true

export function mount(
  container,
  { schema, data, props },
  options,
  create = createApp,
) {
  const value = ref(data)
  const context = ref()
  const onChange = (next) => (value.value = next)
  const app = create({
    render: () =>
      h(SchemaForm, {
        schema,
        value: value.value,
        onChange,
        validateOn: 'change',
        contextRef: context,
        ...props,
        ...options,
      }),
  })
  app.mount(container)
  return {
    value: () => value.value,
    validate: () => context.value.doValidate(),
    unmount: () => app.unmount(),
  }
}
