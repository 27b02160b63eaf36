import type { Rules } from './rules'

export const layout = (): Rules => ({
  '.vsf-form': {
    minWidth: 0,
    color: 'var(--vsf-text)',
    fontSize: 'var(--vsf-font-size)',
    lineHeight: 1.45,
    overflowWrap: 'anywhere',
    accentColor: 'var(--vsf-primary)',
  },
  '.vsf-cols': {
    '--vsf-span': '1',
    display: 'grid',
    gridTemplateColumns: 'repeat(var(--vsf-cols),minmax(0,1fr))',
    columnGap: 'min(var(--vsf-gutter),100%/var(--vsf-cols))',
    alignItems: 'start',
    containerType: 'inline-size',
  },
  '.vsf-cols>*': { gridColumn: 'span min(var(--vsf-span),var(--vsf-cols))' },
  '@container (width<600px)': {
    '.vsf-cols>*': {
      gridColumn: 'span clamp(var(--vsf-half),var(--vsf-span),var(--vsf-cols))',
    },
  },
  '@container (width<400px)': { '.vsf-cols>*': { gridColumn: '1/-1' } },
  '.vsf-full,.vsf-gap': { gridColumn: '1/-1' },
  '.vsf-inline': {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-end',
    columnGap: 'var(--vsf-gutter)',
  },
  '.vsf-inline.vsf-grid': { alignItems: 'flex-start' },
  '.vsf-inline>:where(:not(fieldset,.vsf-root,.vsf-grid))': {
    margin: '0 0 var(--vsf-gap)',
  },
  '.vsf-line': {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-start',
    gap: '6px 8px',
  },
  '.vsf-joined': { display: 'flex', alignItems: 'center', gap: '8px' },
  '.vsf-main': { flex: '3 1 9em', minWidth: 0 },
  '.vsf-hidden': {
    position: 'absolute',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
  },
})
