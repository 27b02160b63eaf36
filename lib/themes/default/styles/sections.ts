import type { Rules } from './rules'

export const sections = (): Rules => ({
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
  '.vsf-root>.vsf-title': { paddingTop: 0, fontSize: '1.35em' },
  '.vsf-tools': { float: 'inline-end', maxWidth: '100%' },
  '.vsf-section>.vsf-key': {
    width: 'min(16em,100%)',
    marginBottom: '8px',
    fontWeight: 600,
  },
  '.vsf-body': { clear: 'both' },
  // The indent is a share of the width, so that deep nesting leaves room for the controls.
  '.vsf-nested>.vsf-body': {
    paddingInlineStart: 'min(3%,16px)',
    borderInlineStart: '2px solid var(--vsf-line)',
  },
  '.vsf-intro': { marginBottom: '12px' },
  '.vsf-card': {
    marginBottom: '12px',
    padding: '6px min(3%,16px) 0',
    border: '1px solid var(--vsf-line)',
    borderRadius: 'var(--vsf-radius)',
  },
  '.vsf-body>.vsf-add': { display: 'flex', marginBottom: 'var(--vsf-gap)' },
  '.vsf-empty': { paddingBottom: '12px' },
  '.vsf-empty>.vsf-title': { fontSize: '1em', fontWeight: 500 },
  '.vsf-empty>.vsf-add': {
    borderColor: 'transparent',
    background: 'none',
    paddingInline: '6px',
  },
  '.vsf-empty .vsf-intro': { margin: '-6px 0 4px' },
  '.vsf-group>.vsf-title': {
    width: '100%',
    margin: '0 0 12px',
    borderBottom: '1px solid var(--vsf-line)',
  },
  '.vsf-group>.vsf-intro': { clear: 'both' },
})
