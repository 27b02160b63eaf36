import type { Theme } from '../contract'
import { createTheme } from '../createTheme'
import { useDisabled, useLocale } from './config'
import { Form } from './parts/Form'
import { Tabs } from './parts/Tabs'
import { primitives } from './primitives'
import { css } from './styles'
import { widgets } from './widgets'

export const vuetifyTheme: Theme = createTheme({
  name: 'vuetify',
  primitives,
  widgets,
  Form,
  Tabs,
  css,
  useLocale,
  useDisabled,
})

export default vuetifyTheme
