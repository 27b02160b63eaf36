import { loadLocale } from 'vue3-json-schema-form'
import { applyDefaults } from 'vue3-json-schema-form/core'
import { SchemaForm } from 'vue3-json-schema-form/lite'
import { createTheme } from 'vue3-json-schema-form/theme-kit'
import { vuetifyTheme } from 'vue3-json-schema-form/vuetify'

export const theme: ReturnType<typeof createTheme> = vuetifyTheme
export const lite = SchemaForm
export const filled: number = applyDefaults<number>({ default: 1 })
// @ts-expect-error: a locale is a string
export const loading = loadLocale(5)
