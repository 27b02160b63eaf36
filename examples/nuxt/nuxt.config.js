import { defineNuxtConfig } from 'nuxt/config'

export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  telemetry: false,
  modules: ['@element-plus/nuxt'],
  elementPlus: { defaultLocale: 'de' },
  // The module bundles Element for the server. Unless the form is bundled too, it loads a second
  // copy there, with other ids and another language, and the page fails to hydrate.
  build: { transpile: ['vue3-json-schema-form'] },
  app: {
    head: {
      htmlAttrs: { lang: 'de' },
      title: 'Anmeldung',
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
  // Vue then reports each hydration mismatch in a production build too.
  debug: { hydration: true },
})
