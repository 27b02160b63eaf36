import { h } from 'vue'
import SchemaForm from 'vue3-json-schema-form'
import { validate } from 'vue3-json-schema-form/core'
import theme from 'vue3-json-schema-form/element-plus'

export const form = h(SchemaForm, { schema: true, theme })
// @ts-expect-error: a locale is a string
export const verdict = validate(true, 1, { locale: 5 })
