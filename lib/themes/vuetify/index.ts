import { h, type Component } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import type { Theme } from '../contract'
import { createTheme } from '../createTheme'
import { css } from './styles'

export const vuetifyTheme: Theme = createTheme({
  name: 'vuetify',
  css,
  primitives: {
    input: ({ attrs, text, onText, onBlur }) =>
      h(VTextField as Component, {
        ...attrs,
        onBlur,
        modelValue: text,
        'onUpdate:modelValue': onText,
      }),
  },
})

export default vuetifyTheme
