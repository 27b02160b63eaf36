import { createVuetifyApp } from './vuetifyApp.js'
import theme from 'vue3-json-schema-form/vuetify'
import { mount as mountOurs } from './ours.js'

export { drawsLazily, selectors } from './ours.js'

export const mount = (container, workload, options) =>
  mountOurs(container, workload, { ...options, theme }, createVuetifyApp)
