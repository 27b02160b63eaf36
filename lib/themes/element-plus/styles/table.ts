import type { Rules } from '../../shared/toCss'

const LINE = '1px solid var(--el-border-color-lighter)'

export const table: Rules = {
  '.vsf-el-scroller': {
    position: 'relative',
    marginBottom: '12px',
    overflowX: 'auto',
    containerType: 'inline-size',
  },
  '.vsf-el-table': {
    width: '100%',
    borderCollapse: 'collapse',
    font: 'inherit',
  },
  '.vsf-el-th,.vsf-el-td': {
    padding: '8px 4px',
    textAlign: 'start',
    verticalAlign: 'top',
  },
  '.vsf-el-th': {
    borderBottom: LINE,
    background: 'var(--el-fill-color-light)',
    fontWeight: 600,
    overflowWrap: 'normal',
  },
  '.vsf-el-td[data-label]': { minWidth: '6em' },
  '.vsf-el-td:has(.el-select,.el-cascader,.el-date-editor)': {
    minWidth: '10em',
  },
  '.vsf-el-td.vsf-el-end': { width: 0 },
  '.vsf-el-record': { borderBottom: LINE, outline: 0 },

  // Too narrow for columns: each row becomes a stack of labelled cells.
  '@container (width<480px)': {
    '.vsf-el-table,.vsf-el-record,.vsf-el-record>tr,.vsf-el-td': {
      display: 'block',
    },
    '.vsf-el-table>thead': { display: 'none' },
    '.vsf-el-td.vsf-el-end': { width: 'auto', paddingTop: 0 },
    '.vsf-el-td[data-label]::before': {
      content: 'attr(data-label) / ""',
      display: 'block',
      paddingBottom: '6px',
    },
  },
}
