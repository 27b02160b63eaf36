import type { Plugin } from 'vite'

const PREFIX = '\0vue-jss-import:'

const IMPORTS: Record<string, string> = {
  vue: `export { computed, defineComponent, inject, isRef, onBeforeUnmount, provide, ref, shallowRef, watch, watchEffect } from 'vue'`,
  jss: `export { create, createGenerateId, getDynamicStyles, SheetsManager, SheetsRegistry } from 'jss'`,
  // The preset has done its work by the time a page gets the styles.
  'jss-preset-default': `export default () => ({ plugins: [] })`,
}

export const isInVueJss = (file = ''): boolean =>
  file.includes('node_modules/vue-jss/')

/**
 * vue-jss is CommonJS, and its `require('vue')` would drag Vue's compiler into
 * every app. It is inlined, with each `require` turned into named imports.
 */
export const inlineVueJss = (): Plugin => ({
  name: 'inline-vue-jss',
  enforce: 'pre',
  resolveId: (id, importer) =>
    isInVueJss(importer) && id in IMPORTS ? PREFIX + id : undefined,
  load: (id) =>
    id.startsWith(PREFIX) ? IMPORTS[id.slice(PREFIX.length)] : undefined,
})
