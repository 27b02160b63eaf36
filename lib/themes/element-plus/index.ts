import type { Theme } from '../contract'
import { onDemandParts } from '../shared/parts/onDemand'
import { useDisabled, useLocale } from './config'
import { Field } from './parts/Field'
import { Form } from './parts/Form'
import { Gap } from './parts/Gap'
import { Grid } from './parts/Grid'
import { Group } from './parts/Group'
import { Steps } from './parts/Steps'
import { Table } from './parts/Table'
import { Tabs } from './parts/Tabs'
import { textBox } from './parts/textBox'
import { css } from './styles'
import { widgets } from './widgets'

/** Complete on purpose: an inherited part would lack the styles that the default `Form` attaches. */
export const elementPlusTheme: Theme = {
  widgets,
  Form,
  Field,
  Grid,
  Group,
  Tabs,
  Steps,
  Table,
  Gap,
  ...onDemandParts(textBox),
  css: () => css,
  useLocale,
  useDisabled,
}

export default elementPlusTheme
