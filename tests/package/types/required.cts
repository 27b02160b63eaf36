import { loadLocale } from 'vue3-json-schema-form'
import { applyDefaults } from 'vue3-json-schema-form/core'

export const filled: number = applyDefaults<number>({ default: 1 })
// @ts-expect-error: a locale is a string
export const loading = loadLocale(5)
