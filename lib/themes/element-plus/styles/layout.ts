import { fillParent } from '../../kit/styles/fillParent'
import { gridRules, lineRules } from '../../kit/styles/structure'
import type { Rules } from '../../kit/sheets/toCss'

export const layout: Rules = {
  ...fillParent('.vsf-el-form', '.vsf-el-cols,.vsf-el-scroller'),
  '.vsf-el-form': {
    // Element's own red is too pale for small text on a light page.
    '--vsf-el-danger': 'color-mix(in srgb,var(--el-color-danger) 74%,#000)',
    // What the parts that all themes share are drawn with.
    '--vsf-text': 'var(--el-text-color-primary)',
    '--vsf-muted': 'var(--el-text-color-regular)',
    '--vsf-primary': 'color-mix(in srgb,var(--el-color-primary) 70%,#000)',
    '--vsf-danger': 'var(--vsf-el-danger)',
    '--vsf-surface': 'var(--el-bg-color-overlay)',
    '--vsf-subtle': 'var(--el-fill-color-light)',
    '--vsf-border': 'var(--el-border-color)',
    '--vsf-line': 'var(--el-border-color-light)',
    '--vsf-radius': 'var(--el-border-radius-base)',
    '--vsf-height': 'var(--el-component-size)',
    minWidth: 0,
    color: 'var(--el-text-color-regular)',
    fontSize: 'var(--el-font-size-base)',
    overflowWrap: 'anywhere',
  },
  '.dark .vsf-el-form': {
    '--vsf-el-danger': 'var(--el-color-danger)',
    '--vsf-primary': 'var(--el-color-primary)',
  },
  '.vsf-el-form.el-form--small': {
    '--vsf-height': 'var(--el-component-size-small)',
  },
  '.vsf-el-form.el-form--large': {
    '--vsf-height': 'var(--el-component-size-large)',
  },
  ...gridRules('vsf-el', 'var(--vsf-gutter,20px)'),
  '.vsf-el-inline': {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'flex-start',
    columnGap: 'var(--vsf-gutter,32px)',
  },
  '.vsf-el-inline>.vsf-el-field :is(.el-input,.el-select)': {
    width: 'var(--el-form-inline-content-width)',
  },

  ...lineRules('vsf-el'),
  'div:where(.vsf-el-line)': { width: '100%' },
  '.vsf-el-joined': { display: 'flex', alignItems: 'center', gap: '12px' },
  '.vsf-el-form :is(.vsf-el-joined,.vsf-el-actions,.vsf-el-head)>.el-button': {
    margin: 0,
  },
  // Element's own blue is too pale on a hovered button.
  '.vsf-el-form .el-button[data-action^=add]': {
    '--el-button-hover-text-color': 'var(--vsf-primary)',
  },
}
