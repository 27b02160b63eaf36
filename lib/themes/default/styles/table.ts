import type { Rules } from '../../shared/toCss'

export const table: Rules = {
  '.vsf-scroller': {
    position: 'relative',
    marginBottom: '8px',
    overflowX: 'auto',
    containerType: 'inline-size',
  },
  '.vsf-table': { width: '100%', borderCollapse: 'collapse', font: 'inherit' },
  '.vsf-th,.vsf-td': {
    padding: '6px 4px',
    textAlign: 'start',
    verticalAlign: 'top',
  },
  '.vsf-th': {
    background: 'var(--vsf-subtle)',
    fontWeight: 500,
    overflowWrap: 'normal',
  },
  '.vsf-td[data-label]': { minWidth: '6em' },
  '.vsf-td.vsf-end': { width: 0 },
  '.vsf-record': { borderBottom: '1px solid var(--vsf-line)', outline: 0 },

  // Too narrow for columns: each row becomes a stack of labelled cells.
  '@container (width<480px)': {
    '.vsf-table,.vsf-record,.vsf-record>tr,.vsf-td': { display: 'block' },
    '.vsf-table>thead': { display: 'none' },
    '.vsf-td.vsf-end': { width: 'auto', paddingTop: 0 },
    '.vsf-td[data-label]::before': {
      content: 'attr(data-label) / ""',
      display: 'block',
      paddingBottom: '4px',
      fontWeight: 500,
    },
  },
}
