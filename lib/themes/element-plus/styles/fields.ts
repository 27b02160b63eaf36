import type { Rules } from '../../kit/sheets/toCss'

const SIDE = '.vsf-el-form .vsf-el-field:not(.el-form-item--label-top)'

export const fields: Rules = {
  '.vsf-el-bare': { marginBottom: '18px' },
  '.vsf-el-form .vsf-el-row': { marginBottom: '10px' },
  // Element takes the margins off form items inside a form item, such as the app's own around the form.
  '.el-form-item .vsf-el-form .vsf-el-field:where(:not(.vsf-el-cell))': {
    marginBottom: '18px',
  },
  '.el-form-item .vsf-el-form .vsf-el-row': { marginBottom: '10px' },
  '.vsf-el-form .vsf-el-cell': { marginBottom: 0 },
  '.vsf-el-form .vsf-el-field.el-form-item--label-top>.el-form-item__label': {
    height: 'auto',
    lineHeight: '22px',
    textAlign: 'start',
  },
  // Element fixes a side label's height, and a schema's titles can be long.
  [`${SIDE} .el-form-item__label`]: {
    height: 'auto',
    paddingBlock: '6px',
    lineHeight: '20px',
  },
  [`${SIDE}.el-form-item--large .el-form-item__label`]: {
    paddingBlock: '10px',
  },
  [`${SIDE}.el-form-item--small .el-form-item__label`]: { paddingBlock: '2px' },
  '@media (width<480px)': {
    [SIDE]: { display: 'block' },
    [`${SIDE} .el-form-item__label`]: { width: 'auto !important' },
    [`${SIDE} :is(.el-form-item__content,.el-form-item__label-wrap)`]: {
      margin: '0 !important',
    },
  },
  '.vsf-el-required::before': {
    content: '"*" / ""',
    marginInlineEnd: '4px',
    color: 'var(--el-color-danger)',
  },
  '.vsf-el-form .vsf-el-tag.el-tag': { color: 'var(--el-text-color-regular)' },
  '.vsf-el-toggle': { display: 'flex', alignItems: 'center', gap: '8px' },
  '.vsf-el-toggle>label': { lineHeight: 1.5, cursor: 'pointer' },
  '.vsf-el-toggle>.vsf-el-widget': { display: 'flex', flex: 'none' },
  '.vsf-el-nullable': { display: 'inline-flex', verticalAlign: 'middle' },
  '.vsf-el-nullable+.vsf-el-link': { order: 1, marginInlineStart: '8px' },
  '.vsf-el-nullable :indeterminate~.el-switch__core': {
    borderColor: 'var(--el-text-color-secondary)',
    background: 'none',
  },
  '.vsf-el-nullable :indeterminate~.el-switch__core .el-switch__action': {
    left: '50%',
    translate: '-50%',
    background: 'var(--el-text-color-secondary)',
  },

  '.vsf-el-note,.vsf-el-errors': {
    width: '100%',
    paddingTop: '2px',
    fontSize: 'var(--el-font-size-extra-small)',
    fontWeight: 400,
    lineHeight: '15px',
    whiteSpace: 'pre-line',
  },
  '.vsf-el-note': { paddingTop: '4px', color: 'var(--el-text-color-regular)' },
  '.vsf-el-errors': { color: 'var(--vsf-el-danger)' },
  // As in an el-form, one line of error fits into the margin and moves nothing.
  '.vsf-el-field:not(.vsf-el-row,.vsf-el-cell)>*>.vsf-el-errors': {
    marginBottom: '-17px',
  },
  '.vsf-el-line>.vsf-el-key': { flex: '1 1 7em', minWidth: 0 },
  '.vsf-el-chooser': { flex: '0 1 14em', minWidth: 0 },
}
