import type { Rules } from '../../kit/sheets/toCss'

/** Objects, lists, groups, pages and tables, in the measures of `VCard` and `VTable`. */
export const sections: Rules = {
  '.vsf-section,.vsf-group': { '--vsf-heading': '40px' },
  '.vsf-title': {
    padding: 'calc(var(--vsf-heading)/2 - .75em) 0',
    fontSize: '1rem',
    fontWeight: 500,
  },
  '.vsf-root>.vsf-title': {
    padding: '0 0 16px',
    fontSize: '1.375rem',
    fontWeight: 400,
  },
  '.vsf-group>.vsf-title': { marginBottom: '16px' },
  '.vsf-section>.vsf-caret,.vsf-section>.vsf-summary': {
    '--vsf-height': 'var(--vsf-heading)',
  },
  '.vsf-section>.vsf-actions,.vsf-section>.vsf-action': { marginBlock: '2px' },
  '.vsf-intro>.vsf-note,.vsf-note.vsf-intro': {
    fontSize: '.875rem',
    letterSpacing: '.018em',
    lineHeight: 1.43,
  },
  '.vsf-intro': { marginBottom: '16px' },
  '.vsf-section:not(.vsf-root,.vsf-compact)>.vsf-body': { paddingTop: '4px' },
  '.vsf-nested>.vsf-body': { borderInlineStartWidth: '1px' },
  '.vsf-card': { marginBottom: '12px', padding: '8px min(4%,16px)' },
  '.vsf-rows>.vsf-card': { marginBottom: '12px' },
  '.vsf-body>.vsf-action': { marginBottom: '8px' },

  '.vsf-pages>.v-tabs': { boxShadow: 'inset 0 -1px var(--vsf-line)' },
  '.vsf-page': { paddingTop: '24px' },
  '.vsf-page+.vsf-joined': { marginTop: '8px' },
  '.v-stepper-header .v-divider': { marginInline: 0 },
  '.v-stepper-header': { boxShadow: 'inset 0 -1px var(--vsf-line)' },
  '.v-stepper-item': { padding: '16px min(2vw,24px)' },
  '.vsf-count': {
    display: 'inline-block',
    minWidth: '20px',
    marginInlineStart: '8px',
    color: 'rgb(var(--v-theme-on-error))',
    fontSize: '.75rem',
    lineHeight: '20px',
  },

  '.vsf-th': {
    paddingBlock: '12px',
    borderBottom: '1px solid var(--vsf-line)',
    background: 'none',
    fontSize: '.875rem',
  },
  '.vsf-td': { paddingBlock: '8px' },
  '.vsf-scroller': { marginBottom: '12px' },
}
