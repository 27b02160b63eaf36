import { toCss } from '../../shared/toCss'
import { choices } from './choices'
import { controls } from './controls'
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
})
