import type { Theme } from '../contract'
import { partsOn } from './parts'
import { baseFormStyler, PlainForm } from './parts/Form'
import { nativeKit } from './primitives'
import { css } from './styles'
import { widgets } from './widgets'

const styleForm = baseFormStyler(css)

export const defaultTheme: Theme = {
  ...partsOn(nativeKit),
  widgets,
  Form: styleForm(PlainForm),
  styleForm,
  css: () => css,
}
