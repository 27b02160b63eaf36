import type { Rules } from '../../kit/sheets/toCss'

const size = (height: number, font: number, gap: number) => ({
  '--vsf-height': `${height}px`,
  '--vsf-font-size': `${font / 16}rem`,
  '--vsf-gap': `${gap}px`,
})

export const tokens: Rules = {
  // On the root and without specificity, so that any ancestor of a form can override them.
  ':where(:root)': {
    '--vsf-text': 'light-dark(#1f2530,#e7eaf0)',
    '--vsf-muted': 'light-dark(#586170,#a6aebc)',
    '--vsf-primary': 'light-dark(#2456d6,#8fb0ff)',
    '--vsf-on-primary': 'light-dark(#fff,#10141c)',
    '--vsf-danger': 'light-dark(#c0261c,#ff968c)',
    '--vsf-surface': 'light-dark(#fff,#1a1e26)',
    '--vsf-subtle': 'light-dark(#f3f5f8,#262b35)',
    '--vsf-border': 'light-dark(#868e9c,#747d8d)',
    '--vsf-line': 'light-dark(#dde1e8,#39404d)',
    '--vsf-radius': '6px',
    '--vsf-gutter': '16px',
    ...size(36, 14, 20),
  },
  ':where(.dark,[data-theme=dark]) .vsf-form,.vsf-form:where(.dark,[data-theme=dark])':
    { colorScheme: 'dark' },
  '.vsf-sized': { fontSize: 'var(--vsf-font-size)' },
  '.vsf-dense': size(28, 13, 8),
  '.vsf-large': size(42, 16, 24),
  '.vsf-medium': size(36, 14, 20),
  '.vsf-small': size(30, 13, 16),
  '.vsf-mini': size(26, 12, 12),
}
