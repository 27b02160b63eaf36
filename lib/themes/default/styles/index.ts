import { toCss } from '../../shared/toCss'
import { toolRules } from '../../shared/toolStyles'
import { choices } from './choices'
import { controls } from './controls'
import { dense } from './dense'
import { fields } from './fields'
import { layout } from './layout'
import { pages } from './pages'
import { sections } from './sections'
import { table } from './table'
import { tokens } from './tokens'

export const css = toCss({
  ...tokens,
  ...layout,
  ...controls,
  ...fields,
  ...sections,
  ...choices,
  ...pages,
  ...table,
  ...toolRules,
  ...dense,
})
