import type { Rules } from '../../kit/sheets/toCss'

export const pages: Rules = {
  '.vsf-tabs': {
    display: 'flex',
    flexWrap: 'wrap',
    margin: '0 0 16px',
    padding: 0,
    borderBottom: '1px solid var(--vsf-line)',
    listStyle: 'none',
  },
  '.vsf-tab': {
    display: 'flex',
    alignItems: 'center',
    gap: '6px',
    minHeight: 'calc(var(--vsf-height) + 6px)',
    padding: '0 .8em',
    border: 0,
    background: 'none',
    color: 'var(--vsf-muted)',
    font: 'inherit',
    fontWeight: 500,
    cursor: 'pointer',
  },
  '.vsf-tab.vsf-chosen': {
    marginBottom: '-1px',
    borderBottom: '2px solid',
    color: 'var(--vsf-primary)',
  },
  '.vsf-badge': {
    flex: 'none',
    minWidth: '1.7em',
    borderRadius: '1em',
    background: 'var(--vsf-subtle)',
    fontSize: '.85em',
    lineHeight: 1.7,
    textAlign: 'center',
  },
  '.vsf-chosen>.vsf-badge': {
    background: 'var(--vsf-primary)',
    color: 'var(--vsf-on-primary)',
  },
  '.vsf-badge.vsf-count': {
    background: 'var(--vsf-danger)',
    color: 'var(--vsf-on-primary)',
  },
  '.vsf-page+.vsf-joined': { marginTop: 'var(--vsf-gap)' },
}
