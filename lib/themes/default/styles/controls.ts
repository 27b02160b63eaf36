import type { Rules } from '../../kit/sheets/toCss'

export const controls: Rules = {
  '.vsf-input,.vsf-button': {
    boxSizing: 'border-box',
    minHeight: 'var(--vsf-height)',
    margin: 0,
    padding: '2px .7em',
    border: '1px solid var(--vsf-border)',
    borderRadius: 'var(--vsf-radius)',
    background: 'var(--vsf-surface)',
    color: 'var(--vsf-text)',
    font: 'inherit',
  },
  '.vsf-input': {
    display: 'block',
    width: '100%',
    minWidth: 0,
    textAlign: 'start',
  },
  'textarea.vsf-input,.vsf-list': { paddingBlock: '.45em', resize: 'vertical' },
  '.vsf-blank': { color: 'var(--vsf-muted)' },
  '.vsf-input::placeholder': { color: 'var(--vsf-muted)', opacity: 0.86 },
  '.vsf-input:disabled,.vsf-input[readonly],.vsf-input[aria-readonly]': {
    background: 'var(--vsf-subtle)',
  },
  '.vsf-input[aria-invalid]': {
    borderColor: 'var(--vsf-danger)',
    outlineColor: 'var(--vsf-danger)',
  },
  '.vsf-button': {
    position: 'relative',
    display: 'inline-flex',
    alignItems: 'center',
    justifyContent: 'center',
    gap: '6px',
    paddingInline: '1em',
    fontWeight: 500,
    verticalAlign: 'top',
    cursor: 'pointer',
  },
  ':where(.vsf-form:not(.vsf-inline))>.vsf-button+.vsf-button': {
    marginInlineStart: '8px',
  },
  '.vsf-add': { borderColor: 'var(--vsf-line)', color: 'var(--vsf-primary)' },
  '.vsf-quiet': {
    flex: 'none',
    width: 'max(24px,var(--vsf-height) - 6px)',
    padding: 0,
    border: 0,
    background: 'none',
    color: 'var(--vsf-muted)',
  },
  '.vsf-button:hover:not(:disabled,.vsf-primary)': {
    background: 'var(--vsf-subtle)',
  },
  '.vsf-primary': {
    borderColor: 'var(--vsf-primary)',
    background: 'var(--vsf-primary)',
    color: 'var(--vsf-on-primary)',
  },
  '.vsf-primary:hover': { filter: 'brightness(1.1)' },
  '.vsf-link': {
    flex: 'none',
    minHeight: '24px',
    padding: 0,
    border: 0,
    background: 'none',
    color: 'var(--vsf-primary)',
    font: 'inherit',
    cursor: 'pointer',
  },
  '.vsf-glyph::before': {
    content: '""',
    width: '16px',
    height: '16px',
    background: 'currentColor',
    forcedColorAdjust: 'preserve-parent-color',
  },
  '.vsf-up::before,.vsf-down::before': {
    clipPath: 'path("M8 2l5 5-1 1-3.3-3.3V14H7.3V4.7L4 8 3 7z")',
  },
  '.vsf-down::before': { rotate: '180deg' },
  '.vsf-copy::before': {
    clipPath:
      'path(evenodd,"M5 5h9v9H5zM6.3 6.3v6.4h6.4V6.3zM2 2h9v1.3H3.3V11H2z")',
  },
  '.vsf-remove::before,.vsf-glyph.vsf-add::before': {
    clipPath: 'path("M4 3l4 4 4-4 1 1-4 4 4 4-1 1-4-4-4 4-1-1 4-4-4-4z")',
  },
  '.vsf-glyph.vsf-add': { color: 'var(--vsf-muted)' },
  '.vsf-glyph.vsf-add::before': { rotate: '45deg', scale: '.85' },
  '.vsf-raw::before,.vsf-clear::before': {
    width: 'auto',
    height: 'auto',
    background: 'none',
  },
  '.vsf-raw::before': { content: '"{ }" / ""', whiteSpace: 'pre' },
  '.vsf-clear::before': { content: '"∅" / ""' },
  '.vsf-raw[aria-pressed=true]': {
    background: 'var(--vsf-subtle)',
    color: 'var(--vsf-primary)',
  },
  '.vsf-icon': {
    flex: 'none',
    width: '1.15em',
    height: '1.15em',
    fill: 'none',
    stroke: 'currentColor',
    strokeWidth: '2',
    strokeLinecap: 'round',
    strokeLinejoin: 'round',
  },
  '.vsf-input:disabled,.vsf-button:disabled,.vsf-switch:disabled,.vsf-disabled':
    {
      opacity: 0.55,
      cursor: 'not-allowed',
    },
  '.vsf-input:focus-visible,.vsf-button:focus-visible,.vsf-link:focus-visible,.vsf-check:focus-visible,.vsf-tab:focus-visible,.vsf-covered:has(:focus-visible)':
    { outline: '2px solid var(--vsf-primary)', outlineOffset: '2px' },
  '.vsf-input:focus-visible': { outlineOffset: '-1px' },
  // A native control that lies unseen over its stand-in keeps its keyboard, pointer and drop behaviour.
  '.vsf-covered': { position: 'relative' },
  '.vsf-covered>input': {
    position: 'absolute',
    inset: 0,
    width: '100%',
    height: '100%',
    margin: 0,
    opacity: 0,
    cursor: 'inherit',
  },
}
