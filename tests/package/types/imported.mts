import { h } from 'vue'
import SchemaForm from 'vue3-json-schema-form'
import LiteForm, { type UiSchema } from 'vue3-json-schema-form/lite'
import { createValidator, validate } from 'vue3-json-schema-form/core'
import theme from 'vue3-json-schema-form/element-plus'
import { createTheme } from 'vue3-json-schema-form/theme-kit'
import vuetify, { vuetifyTheme } from 'vue3-json-schema-form/vuetify'

export const themed = [vuetify, vuetifyTheme].map((theme) =>
  h(SchemaForm, { schema: true, theme }),
)
export const own = createTheme({
  name: 'own',
  // @ts-expect-error: there is no such primitive
  primitives: { dial: () => h('p') },
})
export const form = h(SchemaForm, { schema: true, theme })
export const lite = h(LiteForm, {
  schema: true,
  uiSchema: {} satisfies UiSchema,
})
export const { valid } = await createValidator(true)(1, { locale: 'de' })
// @ts-expect-error: a locale is a string
export const verdict = validate(true, 1, { locale: 5 })
