import { toCss } from '../../kit/sheets/toCss'
import { tableRules } from '../../kit/styles/structure'
import { toolRules } from '../../kit/styles/tools'
import { controls } from './controls'
import { dense } from './dense'
import { fields } from './fields'
import { layout } from './layout'
import { sections } from './sections'

const LINE = 'var(--el-border-color-lighter)'

/** It stands before Element's CSS, so a rule that overrides Element's needs the more specific selector. */
export const css = toCss({
  ...layout,
  ...fields,
  ...controls,
  ...sections,
  ...tableRules('vsf-el', {
    margin: '12px',
    padding: '8px',
    line: LINE,
    headWeight: 600,
  }),
  '.vsf-el-table>thead': { borderBottom: `1px solid ${LINE}` },
  '.vsf-el-td:has(.el-select,.el-cascader,.el-date-editor)': {
    minWidth: '10em',
  },
  ...toolRules,
  ...dense,
})
