import type { Rules } from '../../kit/sheets/toCss'

export const controls: Rules = {
  '.vsf-el-icon': {
    fill: 'none',
    stroke: 'currentColor',
    strokeWidth: '1.8',
    strokeLinecap: 'round',
    strokeLinejoin: 'round',
  },
  '.vsf-el-form .el-button.vsf-el-tool': {
    flex: 'none',
    minWidth: '24px',
    paddingInline: '6px',
    fontSize: '16px',
  },
  '.vsf-el-form .el-button.vsf-el-tool[aria-pressed=true]': {
    background: 'var(--vsf-subtle)',
    color: 'var(--vsf-primary)',
  },
  '.vsf-el-form .el-button.vsf-el-link': {
    flex: 'none',
    minHeight: '24px',
    textDecoration: 'underline',
    fontWeight: 400,
  },
  '.vsf-el-form .vsf-el-password .el-input__suffix': {
    marginInlineEnd: '-7px',
  },
  '.vsf-el-form .vsf-el-widget :is(.el-date-editor.el-input,.el-date-editor.el-input__wrapper,.el-cascader)':
    {
      boxSizing: 'border-box',
      width: '100%',
    },
  '.vsf-el-line :is(.el-input,.el-select,.el-cascader,.el-date-editor)': {
    verticalAlign: 'top',
  },
  '.vsf-el-joined>.el-color-picker': { flex: 'none' },
  '.vsf-el-joined>.el-slider': { marginInline: '10px' },
  '.vsf-el-joined>.vsf-el-note': { width: 'auto', paddingTop: 0 },
  '.vsf-el-reading': { flex: 'none', minWidth: '3ch' },

  '.vsf-el-wrapping': {
    display: 'flex',
    flexWrap: 'wrap',
    alignItems: 'center',
    columnGap: '12px',
  },
  '.vsf-el-choices': { display: 'flex', flexWrap: 'wrap', maxWidth: '100%' },
  '.vsf-el-choices>.vsf-el-choices,.vsf-el-described :is(.el-radio,.el-checkbox)':
    { width: '100%' },
  '.vsf-el-choices :is(.el-radio,.el-checkbox)': {
    maxWidth: '100%',
    whiteSpace: 'normal',
  },
  '.vsf-el-form .vsf-el-choices :is(.el-radio,.el-checkbox):not(.is-bordered)':
    { height: 'auto', paddingBlock: '.45em' },
  '.vsf-el-form .vsf-el-choices :is(.el-radio__label,.el-checkbox__label)': {
    lineHeight: '20px',
  },
  '.vsf-el-form .vsf-el-described :is(.el-radio,.el-checkbox).is-bordered': {
    height: 'auto',
    margin: '0 0 8px',
    paddingBlock: '8px',
  },

  '.vsf-el-file': { marginTop: '6px', lineHeight: 1.4 },
  '.vsf-el-thumbnail': {
    flex: 'none',
    width: '48px',
    height: '48px',
    border: 'var(--el-border)',
    borderRadius: 'var(--el-border-radius-base)',
    objectFit: 'cover',
  },
  // Element's two months side by side are wider than a phone.
  '@media (width<680px)': {
    '.vsf-el-calendar .el-date-range-picker': {
      width: '322px',
      maxHeight: '60vh',
      overflowY: 'auto',
    },
    '.vsf-el-calendar .el-date-range-picker .el-picker-panel__body': {
      minWidth: 0,
    },
    '.vsf-el-calendar .el-date-range-picker .el-date-range-picker__content': {
      display: 'block',
      width: 'auto',
    },
  },
}
