// First, so that its layers are declared before any component's CSS.
import './styles'
import { watchEffect, type App } from 'vue'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import type { Look } from '../themes'
import { messages } from './messages'

export { default as theme } from 'vue3-json-schema-form/vuetify'
export { CARD_CLASS as cardClass } from './styles'

export const submitClass =
  'v-btn v-btn--density-default v-btn--size-default v-btn--variant-flat bg-primary'

export function install(app: App, look: Look) {
  const vuetify = createVuetify({
    // SVG icons need no font.
    icons: { defaultSet: 'mdi', aliases, sets: { mdi } },
    locale: { messages },
    theme: {
      themes: {
        // At Vuetify's own 0.6, labels lack contrast.
        light: { variables: { 'medium-emphasis-opacity': 0.7 } },
        // The playground's colours. The surface is a little lighter than the card, so that popups stand out.
        dark: {
          colors: { surface: '#202634', primary: '#9db6ff', error: '#ff9f96' },
        },
      },
    },
  })
  app.use(vuetify)
  watchEffect(() => {
    void vuetify.theme.change(look.scheme)
    vuetify.locale.current.value = look.locale in messages ? look.locale : 'en'
  })
}
