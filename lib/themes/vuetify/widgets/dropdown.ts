import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { isEditable } from '../../kit/input/widgetState'

/** The part of a select that is the same for any list of a field's options. */
export const dropdownOf = (field: WidgetProps, additionProps: Attrs) => ({
  field,
  additionProps,
  attrs: { id: field.id, ...field.aria },
  placeholder: field.placeholder ?? field.t('choose'),
  clearable: isEditable(field),
  loading: field.optionsState === 'loading',
  size: field.size,
  disabled: field.disabled,
  readonly: field.readonly,
  invalid: field.aria['aria-invalid'],
  onBlur: field.onBlur,
})
