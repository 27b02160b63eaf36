import type { Rules } from '../../kit/sheets/toCss'

export const controls: Rules = {
  '.v-btn .vsf-icon': { width: '1.3em', height: '1.3em' },
  '.vsf-tool': {
    width: 'var(--vsf-tool,36px)',
    height: 'var(--vsf-tool,36px)',
    color: 'var(--vsf-muted)',
  },
  '.vsf-tool .vsf-icon': { width: '20px', height: '20px' },
  '.vsf-tool .v-icon': { fontSize: 'calc(var(--vsf-tool,36px)*2/3)' },
  '.vsf-tool[aria-pressed=true]': { color: 'var(--vsf-primary)' },
  '.v-field .vsf-tool': { marginBlock: '-6px', marginInlineEnd: '-6px' },
  '.vsf-swatch .v-icon': {
    border: '1px solid var(--vsf-border)',
    borderRadius: '50%',
    background: 'var(--vsf-swatch)',
    color: 'transparent',
  },

  '.vsf-line': { columnGap: '12px' },
  '.vsf-line>.vsf-actions,.vsf-end>.vsf-actions': {
    alignItems: 'center',
    minHeight: 'var(--vsf-height)',
  },
  '.vsf-boxes': {
    display: 'flex',
    flexWrap: 'wrap',
    gap: '12px min(var(--vsf-gutter),4%)',
  },
  '.vsf-boxes>.v-input': { flex: '1 1 10em' },
  '.vsf-boxes-datetime>.v-input': { flexBasis: '15em' },
  '.vsf-label+*>.vsf-boxes': { marginTop: '4px' },
  '.vsf-side>*>.vsf-boxes': { marginTop: 0 },
  '.vsf-finder-popup': { border: 0, boxShadow: '0 2px 8px 2px #0004' },
  '&-menu footer': { padding: '4px 8px' },

  '.vsf-choices': {
    flexDirection: 'column',
    alignItems: 'flex-start',
    justifyContent: 'center',
    gap: 0,
  },
  '.vsf-in-a-row,.vsf-choices-bordered,.vsf-choices-button,.vsf-holds-toggle>.vsf-choices':
    { flexDirection: 'row', alignItems: 'center', justifyContent: 'start' },
  '.vsf-in-a-row': { columnGap: '16px' },
  '.vsf-choices-bordered': { gap: '8px' },
  '.vsf-choice': { gap: 0, cursor: 'pointer' },
  '.vsf-choice>:not(span)': { flex: 'none' },
  '.vsf-choice .v-selection-control': { minHeight: 0 },
  '.vsf-choice+.vsf-note': { marginTop: '-6px', paddingInlineStart: '40px' },
  '.vsf-bordered': {
    paddingInline: '4px 16px',
    border: '1px solid var(--vsf-border)',
    borderRadius: 'var(--vsf-radius)',
  },
  '.vsf-bordered.vsf-chosen': { borderColor: 'var(--vsf-primary)' },
  '.vsf-segment': { height: '40px', borderColor: 'var(--vsf-border)' },
  '.vsf-segment input': {
    position: 'absolute',
    inset: 0,
    width: '100%',
    height: '100%',
    margin: 0,
    opacity: 0,
    cursor: 'inherit',
  },
  '.vsf-segment+.vsf-segment': {
    borderInlineStart: 0,
    borderStartStartRadius: 0,
    borderEndStartRadius: 0,
  },
  '.vsf-segment:has(+.vsf-segment)': {
    borderStartEndRadius: 0,
    borderEndEndRadius: 0,
  },
  '.vsf-choices-button>.v-btn:not(.vsf-segment)': { marginInlineStart: '8px' },

  '.vsf-scale': {
    flexWrap: 'wrap',
    columnGap: 0,
    minHeight: 'min(var(--vsf-height),48px)',
  },
  '.vsf-side .vsf-scale,.vsf-row .vsf-scale': {
    minHeight: 'var(--vsf-height)',
  },
  '.vsf-scale>.v-slider': { flex: '1 1 6em' },
  '.v-rating': { flexWrap: 'wrap' },
  '.vsf-file': { margin: '8px 0 0', paddingInlineStart: '16px' },
  '.vsf-file:has(img)': { paddingInlineStart: '4px' },
}
