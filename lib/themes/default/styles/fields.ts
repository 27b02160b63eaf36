import type { Rules } from '../../kit/sheets/toCss'

export const fields: Rules = {
  '.vsf-label': {
    display: 'block',
    width: 'fit-content',
    padding: '0 0 4px',
    fontSize: 'inherit',
    fontWeight: 500,
  },
  '.vsf-required::after': {
    content: '"\\a0*" / ""',
    color: 'var(--vsf-danger)',
  },
  '.vsf-tag': {
    marginInlineStart: '6px',
    padding: '1px 6px',
    borderRadius: '9px',
    background: 'var(--vsf-subtle)',
    color: 'var(--vsf-muted)',
    fontSize: '.85em',
    fontWeight: 400,
  },
  '.vsf-toggle': { display: 'flex', gap: '8px' },
  '.vsf-toggle>.vsf-label': { padding: '2px 0', fontWeight: 400 },
  '.vsf-toggle>.vsf-link': { order: 1, alignSelf: 'start' },
  '.vsf-line .vsf-toggle,.vsf-cell .vsf-toggle': {
    paddingTop: 'calc(var(--vsf-height)/2 - 12px)',
  },

  // A label beside its control moves above it when the control would get too narrow.
  '.vsf-side': { display: 'flex', flexWrap: 'wrap', columnGap: '12px' },
  '.vsf-side>.vsf-main': { flexBasis: '14em' },
  '.vsf-side>.vsf-label': {
    // Floating makes a legend an ordinary flex item.
    float: 'left',
    width: 'var(--vsf-label-width,9em)',
    paddingTop: 'calc(var(--vsf-height)/2 - .725em)',
  },
  '.vsf-inline>.vsf-side>.vsf-label': { width: 'var(--vsf-label-width,auto)' },
  '.vsf-aligned': { '--vsf-label-width': 'var(--vsf-widest-label,auto)' },
  '.vsf-right>.vsf-label': { textAlign: 'end' },
  '@media (width<480px)': {
    '.vsf-side': { display: 'block' },
    '.vsf-side>.vsf-label': {
      float: 'none',
      width: 'auto',
      paddingTop: 0,
      textAlign: 'start',
    },
  },

  '.vsf-note,.vsf-errors': {
    maxWidth: '80ch',
    marginTop: '3px',
    color: 'var(--vsf-muted)',
    fontSize: 'max(.9em,12px)',
    lineHeight: 1.35,
    whiteSpace: 'pre-line',
  },
  '.vsf-toggle~.vsf-note,.vsf-toggle~.vsf-errors': {
    marginTop: 0,
    paddingInlineStart: '26px',
  },
  // Level with the controls beside it, which have a label above them.
  '.vsf-inline>.vsf-field>.vsf-toggle': {
    paddingTop: 'calc(1.45em + var(--vsf-height)/2 - 8px)',
  },
  '.vsf-errors': { color: 'var(--vsf-danger)' },

  '.vsf-line>.vsf-key': { flex: '1 1 7em', width: '7em' },
  'div.vsf-chooser': { flex: '0 1 14em', minWidth: 0 },
  '.vsf-chooser.vsf-input': { width: 'auto', maxWidth: '100%' },
}
