// What both Vuetify forms stand in: the plugin, `v-app`, and the CSS of the components that each imports.
import 'vuetify/styles'
import { createApp, h } from 'vue'
import { createVuetify } from 'vuetify'
import { VApp } from 'vuetify/components/VApp'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import { loadStyles } from './loadStyles.js'

await loadStyles(new URL(/* @vite-ignore */ 'style.css', import.meta.url))

export const createVuetifyApp = ({ render }) =>
  createApp({ render: () => h(VApp, render) }).use(
    createVuetify({ icons: { defaultSet: 'mdi', aliases, sets: { mdi } } }),
  )
