import { fillParent } from '../../kit/styles/fillParent'
import { gridRules, lineRules } from '../../kit/styles/structure'
import type { Rules } from '../../kit/sheets/toCss'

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
  '.vsf-row,.vsf-rows': { marginBottom: '8px' },
  // No more specific than one class, so that a field's own class can set its margin.
  ':where(.vsf-body,.vsf-grid,.vsf-page,.vsf-pages,.vsf-td)>:last-child,.vsf-cols>*,.vsf-inline>*':
    { marginBottom: 0 },
  ...gridRules('vsf', 'var(--vsf-gutter)'),
  '.vsf-grid:where(.vsf-cols)': { rowGap: 'var(--vsf-gap)' },
  '.vsf-inline': {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-end',
    gap: 'var(--vsf-gap) var(--vsf-gutter)',
  },
  '.vsf-inline.vsf-grid': { alignItems: 'flex-start' },

  ...lineRules('vsf'),
  '.vsf-joined': { display: 'flex', alignItems: 'center', gap: '8px' },
}
