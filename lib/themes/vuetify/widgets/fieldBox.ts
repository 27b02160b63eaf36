import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import type { PickerBoxProps } from './PickerBox'

/** A field's text box, for a `PickerBox`. `attrs` go on its input. */
export const fieldBox = (
  field: WidgetProps,
  additionProps: Attrs,
  attrs: Attrs,
): PickerBoxProps['box'] => ({
  type: 'text',
  text: field.text,
  onText: field.onChange,
  attrs: {
    id: field.id,
    name: field.path,
    autocomplete: 'off',
    ...field.aria,
    ...attrs,
  },
  additionProps,
  invalid: field.aria['aria-invalid'],
  placeholder: field.placeholder,
  readonly: field.readonly,
  disabled: field.disabled,
  size: field.size,
})
