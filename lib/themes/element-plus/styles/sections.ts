import type { Rules } from '../../kit/sheets/toCss'

export const sections: Rules = {
  '.vsf-el-section': { minWidth: 0, outline: 0 },
  '.vsf-el-nested,.vsf-el-empty,.vsf-el-steps': { marginBottom: '18px' },
  '.vsf-el-root>.vsf-el-body>.el-button': { marginBottom: '18px' },
  '.vsf-el-head': { alignItems: 'center', marginBottom: '8px' },
  '.vsf-el-empty>.vsf-el-head': { marginBottom: 0 },
  '.vsf-el-head>.vsf-el-key': { order: -1 },
  '.vsf-el-head>.vsf-caret': { order: -2, marginInlineEnd: '-8px' },
  // A card cuts off what lies outside it.
  '.vsf-el-head>.vsf-grip': { insetInlineStart: 0, top: '12px' },
  '.vsf-el-title': {
    color: 'var(--el-text-color-primary)',
    fontWeight: 600,
    lineHeight: '24px',
  },
  '.vsf-el-root>*>.vsf-el-title': {
    paddingBottom: '4px',
    fontSize: 'var(--el-font-size-large)',
  },
  '.vsf-el-group>.vsf-el-title': {
    paddingTop: '6px',
    fontSize: 'var(--el-font-size-medium)',
  },
  '.vsf-el-group>.vsf-el-rule': { margin: '8px 0 16px' },
  '.vsf-el-intro': { marginBottom: '12px' },
  '.vsf-el-empty>*>.vsf-el-intro': { marginBottom: 0 },
  // The indent is a share of the width, so that deep nesting leaves room for the controls.
  '.vsf-el-nested>.vsf-el-body': {
    paddingInlineStart: 'min(3%,16px)',
    borderInlineStart: '2px solid var(--el-border-color-lighter)',
  },
  // Margins do not collapse through a grid.
  '.vsf-el-nested>.vsf-el-body>.vsf-el-cols:last-child': {
    marginBottom: '-18px',
  },
  '.vsf-el-section>.vsf-el-card': { padding: '10px min(3%,16px) 2px' },
  '.vsf-el-card>.vsf-el-body>.el-button': { marginBottom: '12px' },

  '.vsf-el-steps>.el-steps': { marginBottom: '18px' },
  '.vsf-el-steps>.vsf-el-joined': { paddingTop: '6px' },
  '.vsf-el-step': {
    minHeight: '24px',
    padding: '0 4px',
    border: 0,
    background: 'none',
    color: 'var(--el-text-color-regular)',
    font: 'inherit',
    lineHeight: 1.3,
    cursor: 'pointer',
  },
  '.vsf-el-step[aria-current]': {
    color: 'var(--el-text-color-primary)',
    fontWeight: 700,
  },
  '.vsf-el-count': {
    display: 'inline-block',
    marginInlineStart: '6px',
    padding: '0 6px',
    borderRadius: '9px',
    background: 'var(--vsf-el-danger)',
    color: 'var(--el-bg-color)',
    fontSize: 'var(--el-font-size-extra-small)',
    lineHeight: '18px',
  },
}
