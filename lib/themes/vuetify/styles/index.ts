import { toCss } from '../../kit/sheets/toCss'

export const css = toCss({
  '.vsf-vuetify': { '--vsf-primary': 'rgb(var(--v-theme-primary))' },
})
