import type { Rules } from '../../kit/sheets/toCss'

export const fields: Rules = {
  // Vuetify's spacing classes are in a cascade layer, which any other value would outrank.
  '.vsf-field': { margin: 'revert-layer', padding: 'revert-layer' },
  '.vsf-field:not(.vsf-side,.vsf-compact)': {
    display: 'flex',
    flexDirection: 'column',
  },
  '.vsf-field:not(.vsf-side)>.vsf-main': { flex: 'none' },
  '.vsf-field>.vsf-main': { paddingBottom: 'var(--vsf-details)' },
  '.vsf-row>.vsf-main': { '--vsf-details': '10px' },
  '.vsf-cell>.vsf-main': { '--vsf-details': '0px' },
  '.vsf-grid': { rowGap: 0, marginBottom: 0 },
  '&.vsf-inline': { alignItems: 'flex-start', rowGap: 0 },
  '.vsf-inline>.vsf-field .v-field': { minWidth: '14em' },
  '&.vsf-inline>.v-btn': { marginTop: 'calc(var(--vsf-height)/2 - 18px)' },

  '.vsf-label': { fontWeight: 400, letterSpacing: '.009375em' },
  '.vsf-field>.vsf-label': { order: -1, color: 'var(--vsf-muted)' },
  '.vsf-invalid>.vsf-label,.vsf-invalid>*>.vsf-toggle>.vsf-label': {
    color: 'var(--vsf-danger)',
  },
  // Vuetify dims a label twice, by colour and by opacity, which leaves it below the WCAG AA contrast ratio.
  '.v-field:not(.v-field--focused,.v-field--error) .v-field-label': {
    opacity:
      'calc(var(--v-medium-emphasis-opacity)/var(--v-high-emphasis-opacity))',
  },
  // As in a `VRadioGroup`.
  '.vsf-field:not(.vsf-side)>.vsf-label:has(+*>.vsf-choices-plain)': {
    padding: '0 16px 8px',
  },
  '.vsf-field:not(.vsf-side)>.vsf-label+*>.vsf-choices-plain': {
    paddingInlineStart: '6px',
  },
  '.vsf-side>.vsf-label': { boxSizing: 'border-box' },
  '.vsf-required::after': { color: 'inherit' },
  '.vsf-toggle': { alignItems: 'center', gap: 0, paddingTop: 0 },
  '.vsf-inline>.vsf-field .vsf-toggle': { paddingTop: 0 },
  '.vsf-toggle>.v-input': { flex: 'none' },
  '.vsf-toggle>.vsf-label': { padding: 0, cursor: 'pointer' },
  '.vsf-toggle>.v-switch~.vsf-label': { paddingInlineStart: '10px' },
  '.vsf-toggle>.v-input--disabled~.vsf-label': {
    opacity: 'var(--v-disabled-opacity)',
    cursor: 'default',
  },
  '.vsf-toggle>.v-btn': { order: 1, marginInlineStart: '8px' },

  '.vsf-note,.vsf-errors': {
    fontSize: '.75rem',
    letterSpacing: '.0333em',
    lineHeight: '16px',
  },
  '.vsf-main>:is(.vsf-note,.vsf-errors),.vsf-widget>:is(.vsf-note,.vsf-errors)':
    { maxWidth: 'none', margin: 0, padding: '4px 0 0' },
  ':is(.v-input,.vsf-widget,.vsf-boxes,.vsf-line,.vsf-choices-plain)~:is(.vsf-note,.vsf-errors)':
    {
      paddingInline: 'var(--vsf-indent)',
    },
  '.vsf-files~:is(.vsf-note,.vsf-errors),.vsf-files>.vsf-errors': {
    paddingInlineStart: 'calc(40px + var(--vsf-indent))',
  },
  // The last message takes the free line, so that an error moves nothing.
  '.vsf-field>.vsf-main>:is(.vsf-note,.vsf-errors):last-child': {
    marginBottom: 'min(0px,var(--vsf-details)*-2 + 24px)',
  },
}
