import { enableAutoUnmount, flushPromises, mount } from '@vue/test-utils'
import { ref } from 'vue'
import SchemaForm from 'vue3-json-schema-form'

enableAutoUnmount(afterEach)

export async function settle() {
  await flushPromises()
  await new Promise((resolve) => setTimeout(resolve))
}

export async function mountForm({ value: initial = {}, ...props }) {
  const value = ref(initial)
  const context = ref({})
  const onChange = jest.fn((next) => (value.value = next))
  const form = mount(
    () => (
      <SchemaForm
        {...props}
        value={value.value}
        onChange={onChange}
        contextRef={context}
      />
    ),
    { attachTo: document.body },
  )
  await settle()
  return {
    form,
    value,
    context,
    onChange,
    at: (path) => form.get(`[data-path="${path}"]`),
  }
}

/** A form of one field, titled "Thing". */
export async function mountField(schema, ui = {}, initial, props = {}) {
  const mounted = await mountForm({
    schema: {
      type: 'object',
      properties: { thing: { title: 'Thing', ...schema } },
    },
    uiSchema: { properties: { thing: ui } },
    value: initial === undefined ? {} : { thing: initial },
    ...props,
  })
  return {
    ...mounted,
    field: mounted.at('/thing'),
    held: () => mounted.value.value.thing,
  }
}

export const texts = (wrapper, selector) =>
  wrapper.findAll(selector).map((found) => found.text())

export const byText = (wrapper, selector, text) =>
  wrapper.findAll(selector).find((found) => found.text() === text)

export async function click(wrapper) {
  wrapper.element.click()
  await settle()
}

export async function choose(select, label) {
  await select.setValue(byText(select, 'option', label).element.value)
  await settle()
}
