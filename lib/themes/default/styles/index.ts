import { toCss } from '../../kit/sheets/toCss'
import { tableRules } from '../../kit/styles/structure'
import { toolRules } from '../../kit/styles/tools'
import { choices } from './choices'
import { controls } from './controls'
import { dense } from './dense'
import { fields } from './fields'
import { layout } from './layout'
import { pages } from './pages'
import { sections } from './sections'
import { tokens } from './tokens'

export const css = toCss({
  ...tokens,
  ...layout,
  ...controls,
  ...fields,
  ...sections,
  ...choices,
  ...pages,
  ...tableRules('vsf', {
    margin: '8px',
    padding: '6px',
    line: 'var(--vsf-line)',
    headWeight: 500,
  }),
  ...toolRules,
  ...dense,
})
