import { loadLocale } from 'vue3-json-schema-form'
import { applyDefaults } from 'vue3-json-schema-form/core'
import { SchemaForm } from 'vue3-json-schema-form/lite'

export const lite = SchemaForm
export const filled: number = applyDefaults<number>({ default: 1 })
// @ts-expect-error: a locale is a string
export const loading = loadLocale(5)
