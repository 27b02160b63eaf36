import { toCss } from '../../shared/toCss'
import { toolRules } from '../../shared/toolStyles'
import { controls } from './controls'
import { dense } from './dense'
import { fields } from './fields'
import { layout } from './layout'
import { sections } from './sections'
import { table } from './table'

/** It stands before Element's CSS, so a rule that overrides Element's needs the more specific selector. */
export const css = toCss({
  ...layout,
  ...fields,
  ...controls,
  ...sections,
  ...table,
  ...toolRules,
  ...dense,
})
