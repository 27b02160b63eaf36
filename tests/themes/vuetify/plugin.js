import { createVuetify } from 'vuetify'

/** What Vuetify needs of a browser and jsdom lacks. */
const STAND_INS = {
  ResizeObserver: class {
    observe() {}
    unobserve() {}
    disconnect() {}
  },
  visualViewport: undefined,
  // Without layout, a menu draws as many rows as would fit the window.
  innerHeight: 10_000,
}

/** Gives the tests of a `describe` block those stand-ins. */
export function standInForBrowser() {
  const { innerHeight } = window
  beforeAll(() => void Object.assign(window, STAND_INS))
  afterAll(() => {
    for (const name of Object.keys(STAND_INS)) delete window[name]
    Object.assign(window, { innerHeight })
  })
}

/** Without a theme of Vuetify's, the only style sheet on the page is the form's. */
export const installVuetify = (app, options) =>
  app.use(createVuetify({ theme: false, ...options }))
