import { ElCheckbox, ElSwitch } from 'element-plus'
import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../../shared/define'
import { isImplied, isNull, nullButtonAttrs } from '../../shared/widgetState'
import { linkButton } from '../buttons'
import { choiceGroup } from './choiceGroup'
import { ariaMarks, control, model } from './control'
import { shell } from './shell'

function toggle(
  component: unknown,
  props: WidgetProps,
  attrs: Attrs,
  isOn: boolean,
  own: Attrs,
  inputMarks?: Attrs,
) {
  const box = shell(
    props,
    {
      input: { ...ariaMarks(props), ...inputMarks },
      // Element says "mixed" on an element without a role. The input says so itself.
      '[aria-checked=mixed]': { 'aria-checked': undefined },
    },
    { class: props.nullable && 'vsf-el-nullable', onFocusout: props.onBlur },
    [
      control(component, props, attrs, {
        defaults: { name: props.path },
        binding: {
          id: props.id,
          ...own,
          ...model(props, isOn, props.onChange),
        },
      }),
    ],
  )
  if (!props.nullable) return box
  const clear = nullButtonAttrs(props)
  return [box, clear && linkButton(props.t('clear'), clear)]
}

export const CheckboxWidget = plainWidget((props, attrs) =>
  props.multiple
    ? choiceGroup(props, attrs)
    : toggle(ElCheckbox, props, attrs, props.value === true, {
        indeterminate: isImplied(props) || isNull(props),
      }),
)

/** ElSwitch overwrites any value but its own two on mount, and has no third state: `null` is announced as a mixed checkbox. */
export const SwitchWidget = plainWidget((props, attrs) => {
  const isOn = props.value === true || isImplied(props)
  const isMixed = isNull(props)
  return toggle(
    ElSwitch,
    props,
    attrs,
    isOn,
    { activeValue: true, inactiveValue: false },
    {
      '.indeterminate': isMixed,
      role: isMixed ? undefined : 'switch',
      'aria-checked': isMixed ? undefined : isOn,
    },
  )
})

export const RadioWidget = plainWidget(choiceGroup)
