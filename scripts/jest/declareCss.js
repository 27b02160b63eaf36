// Vuetify reads this global as it loads, and jsdom does not declare it.
globalThis.CSS ??= undefined
