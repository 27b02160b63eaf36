import type { Rules } from '../../kit/sheets/toCss'

export const sections: Rules = {
  '.vsf-section:focus': { outline: 0 },
  '.vsf-title': {
    float: 'inline-start',
    width: 'auto',
    margin: 0,
    marginInlineEnd: '12px',
    padding: 'calc(var(--vsf-height)/2 - .75em) 0',
    fontSize: '1.05em',
    fontWeight: 600,
  },
  '.vsf-root>.vsf-title': { padding: '0 0 .6em', fontSize: '1.35em' },
  '.vsf-section>.vsf-actions': { float: 'inline-end' },
  '.vsf-section>.vsf-caret': { float: 'inline-start' },
  '.vsf-head>.vsf-caret': { order: -2 },
  '.vsf-head': { marginBlock: '6px 8px' },
  '.vsf-head>.vsf-key': { order: -1, fontWeight: 600 },
  '.vsf-body': { clear: 'both' },
  // The indent is a share of the width, so that deep nesting leaves room for the controls.
  '.vsf-nested>.vsf-body': {
    paddingInlineStart: 'min(3%,16px)',
    borderInlineStart: '2px solid var(--vsf-line)',
  },
  '.vsf-intro': { marginBottom: '12px' },
  '.vsf-card': {
    padding: '6px min(3%,16px) 14px',
    border: '1px solid var(--vsf-line)',
    borderRadius: 'var(--vsf-radius)',
  },
  '.vsf-folded': { display: 'flow-root' },
  '.vsf-card.vsf-folded': { paddingBottom: '6px' },
  '.vsf-body>.vsf-add': { display: 'flex' },
  '.vsf-empty:where(:not(:last-child))': { marginBottom: '10px' },
  '.vsf-empty>.vsf-title': { fontSize: '1em', fontWeight: 500 },
  '.vsf-section>.vsf-add': {
    borderColor: 'transparent',
    background: 'none',
    paddingInline: '6px',
  },
  '.vsf-empty .vsf-intro>.vsf-note:first-child': { marginTop: '-4px' },
  '.vsf-group>.vsf-title': {
    width: '100%',
    margin: '0 0 12px',
    borderBottom: '1px solid var(--vsf-line)',
  },
  '.vsf-group>.vsf-intro': { clear: 'both' },
}
