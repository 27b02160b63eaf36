import { denseRules } from '../../kit/styles/dense'
import type { Rules } from '../../kit/sheets/toCss'

const FORM = '.vsf-el-form.vsf-dense'

export const dense: Rules = {
  '.vsf-el-label': { lineHeight: '20px' },
  '.vsf-el-root>*>.vsf-name>.vsf-el-title': {
    fontSize: 'var(--el-font-size-medium)',
  },
  '.vsf-name>.vsf-el-key': {
    flex: '1 1 auto',
    width: 'max(6em,var(--vsf-key) + 2em)',
  },
  // A key keeps all the room that a narrow form has.
  [`${FORM} .vsf-el-key .el-input__wrapper`]: { paddingInline: '6px' },
  '.vsf-control :is(.el-input,.el-select,.el-cascader,.el-textarea)': {
    verticalAlign: 'top',
  },
  [`${FORM} .vsf-value>.el-button`]: {
    '--el-button-hover-text-color': 'var(--vsf-primary)',
    paddingInline: '6px',
    borderColor: 'transparent',
    background: 'none',
    fontSize: 'var(--el-font-size-extra-small)',
  },
  [`${FORM} :is(.vsf-vacant,.vsf-el-root)>*>.vsf-value>.el-button`]: {
    borderColor: 'var(--el-border-color)',
    color: 'var(--vsf-primary)',
  },
  [`${FORM} .el-button.vsf-el-tool`]: { paddingInline: '4px' },
  '.vsf-value>.vsf-el-chooser': { flex: 'none', maxWidth: '10em' },
  [`${FORM} .vsf-value>.vsf-el-chooser .el-select__wrapper`]: {
    gap: '2px',
    paddingInline: '4px',
    background: 'none',
    fontSize: 'var(--el-font-size-extra-small)',
  },
  [`${FORM} .vsf-value>.vsf-el-chooser .el-select__wrapper:not(.is-focused,:hover)`]:
    { boxShadow: 'none' },
  // Element lays the chosen text over the box, where it gives the box no width.
  [`${FORM} .vsf-value>.vsf-el-chooser .el-select__placeholder`]: {
    position: 'static',
    transform: 'none',
  },
  // There is no ElFormItem around the control to do this.
  [`${FORM} .vsf-el-field:has(>.vsf-el-errors) .vsf-control :is(.el-input__wrapper,.el-select__wrapper,.el-textarea__inner)`]:
    { boxShadow: '0 0 0 1px var(--el-color-danger) inset' },
  ...denseRules('vsf-el'),
}
