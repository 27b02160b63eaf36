import type { Rules } from '../../kit/sheets/toCss'

const ink = (opacity: string) => `rgba(var(--v-theme-on-surface),${opacity})`

export const tokens: Rules = {
  '&': {
    '--vsf-text': ink('var(--v-high-emphasis-opacity)'),
    '--vsf-muted': ink('var(--v-medium-emphasis-opacity)'),
    '--vsf-primary': 'rgb(var(--v-theme-primary))',
    '--vsf-on-primary': 'rgb(var(--v-theme-on-primary))',
    '--vsf-danger': 'rgb(var(--v-theme-error))',
    '--vsf-surface': 'rgb(var(--v-theme-surface))',
    '--vsf-subtle': ink('.04'),
    '--vsf-border': ink('.38'),
    '--vsf-line': 'rgba(var(--v-border-color),var(--v-border-opacity))',
    '--vsf-radius': '4px',
    '--vsf-gutter': '24px',
    '--vsf-font-size': '1rem',
    '--vsf-height': '56px',
    '--vsf-gap': '16px',
    // The line that Vuetify keeps free below an input, and how far its messages are indented.
    '--vsf-details': '22px',
    '--vsf-indent': '16px',
    lineHeight: 1.5,
    overflowWrap: 'break-word',
  },
  '&.vsf-density-comfortable,.vsf-medium': { '--vsf-height': '48px' },
  '&.vsf-density-compact,.vsf-small,.vsf-mini': { '--vsf-height': '40px' },
  '.vsf-large': { '--vsf-height': '56px' },
  ':is(.vsf-medium,.vsf-small,.vsf-mini)': { '--vsf-font-size': '1rem' },
  '&.vsf-hides-details': { '--vsf-details': '10px' },
  '&.vsf-flush': { '--vsf-indent': '0px' },
}
