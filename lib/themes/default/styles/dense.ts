import { denseRules } from '../../kit/styles/dense'
import type { Rules } from '../../kit/sheets/toCss'

export const dense: Rules = {
  '.vsf-dense .vsf-scrolling': { maxHeight: '10em' },
  '.vsf-name>.vsf-label': { fontWeight: 400 },
  '.vsf-root>*>.vsf-name>.vsf-title': { fontSize: '1.2em' },
  '.vsf-name>.vsf-key': {
    width: 'calc(var(--vsf-key) + 2em)',
    minWidth: '6em',
    flex: '1 1 auto',
  },
  '.vsf-value>.vsf-add,.vsf-value>.vsf-chooser': {
    paddingInline: '4px',
    borderColor: 'transparent',
    background: 'none',
    color: 'var(--vsf-muted)',
    fontSize: 'max(.9em,12px)',
  },
  '.vsf-value>.vsf-chooser': {
    maxWidth: '11em',
    fieldSizing: 'content',
    textOverflow: 'ellipsis',
  },
  '.vsf-value option': { background: 'var(--vsf-surface)' },
  ':is(.vsf-vacant,.vsf-root)>*>.vsf-value>.vsf-add': {
    borderColor: 'var(--vsf-line)',
    color: 'var(--vsf-primary)',
  },
  ...denseRules('vsf'),
}
