import { fillParent } from '../../shared/fillParent'
import type { Rules } from '../../shared/toCss'

export const layout: Rules = {
  ...fillParent('.vsf-form', '.vsf-cols,.vsf-scroller'),
  '.vsf-form': {
    minWidth: 0,
    color: 'var(--vsf-text)',
    fontSize: 'var(--vsf-font-size)',
    lineHeight: 1.45,
    overflowWrap: 'anywhere',
    accentColor: 'var(--vsf-primary)',
  },
  '.vsf-field,.vsf-section,.vsf-group,.vsf-grid,.vsf-pages': {
    minWidth: 0,
    margin: '0 0 var(--vsf-gap)',
    padding: 0,
    border: 0,
  },
  '.vsf-row,.vsf-end': { position: 'relative' },
  '.vsf-row,.vsf-rows': { marginBottom: '8px' },
  // No more specific than one class, so that a field's own class can set its margin.
  ':where(.vsf-body,.vsf-grid,.vsf-page,.vsf-pages,.vsf-td)>:last-child,.vsf-cols>*,.vsf-inline>*':
    { marginBottom: 0 },
  '.vsf-cols': {
    '--vsf-span': '1',
    display: 'grid',
    gridTemplateColumns: 'repeat(var(--vsf-cols),minmax(0,1fr))',
    columnGap: 'min(var(--vsf-gutter),100%/var(--vsf-cols))',
    rowGap: 'var(--vsf-gap)',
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
    gap: 'var(--vsf-gap) var(--vsf-gutter)',
  },
  '.vsf-inline.vsf-grid': { alignItems: 'flex-start' },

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
}
