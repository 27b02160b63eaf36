import type { VNodeChild } from 'vue'
import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../define'
import { linkButton } from '../frame/buttons'
import {
  isEditable,
  isImplied,
  isNull,
  nullButtonAttrs,
} from '../input/widgetState'
import type { CheckboxSpec, Kit } from '../primitives'

function toggle(
  kit: Kit,
  type: CheckboxSpec['type'],
  field: WidgetProps,
  additionProps: Attrs,
) {
  // A switch has no third position, so there an implied `true` shows as on.
  const isSwitch = type === 'switch'
  const box = kit.checkbox({
    type,
    checked: field.value === true || (isSwitch && isImplied(field)),
    mixed: isNull(field) || (!isSwitch && isImplied(field)),
    onChange: (checked) => isEditable(field) && field.onChange(checked),
    size: field.size,
    disabled: field.disabled,
    readonly: field.readonly,
    invalid: field.aria['aria-invalid'],
    attrs: {
      id: field.id,
      name: field.path,
      ...field.aria,
      'aria-readonly': field.readonly || undefined,
      onBlur: field.onBlur,
    },
    field,
    additionProps,
  })
  if (!field.nullable) return box
  const clear = nullButtonAttrs(field)
  return [box, clear && linkButton(kit, field.t('clear'), clear)]
}

/** `choiceGroup` draws radios, or checkboxes when the value is a list. */
/* @__NO_SIDE_EFFECTS__ */
export const toggleWidgets = (
  kit: Kit,
  choiceGroup: (props: WidgetProps, attrs: Attrs) => VNodeChild,
) => ({
  checkbox: plainWidget((props, attrs) =>
    props.multiple
      ? choiceGroup(props, attrs)
      : toggle(kit, 'checkbox', props, attrs),
  ),
  switch: plainWidget((props, attrs) => toggle(kit, 'switch', props, attrs)),
  radio: plainWidget(choiceGroup),
})
