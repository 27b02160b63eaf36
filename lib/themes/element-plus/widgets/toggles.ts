import { ElCheckbox, ElSwitch } from 'element-plus'
import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../../shared/define'
import { isImplied } from '../../shared/widgetState'
import { choiceGroup } from './choiceGroup'
import { ariaMarks, control, model } from './control'
import { shell } from './shell'

const toggle = (
  component: unknown,
  props: WidgetProps,
  attrs: Attrs,
  isOn: boolean,
  own?: Attrs,
) =>
  shell(
    props,
    {
      input: ariaMarks(props),
      // Element says "mixed" on an element without a role. The input says so itself.
      '[aria-checked=mixed]': { 'aria-checked': undefined },
    },
    { onFocusout: props.onBlur },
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

export const CheckboxWidget = plainWidget((props, attrs) =>
  props.multiple
    ? choiceGroup(props, attrs)
    : toggle(ElCheckbox, props, attrs, props.value === true, {
        indeterminate: isImplied(props),
      }),
)

/** ElSwitch overwrites any value but its own two on mount, and has no third state. */
export const SwitchWidget = plainWidget((props, attrs) =>
  toggle(ElSwitch, props, attrs, props.value === true || isImplied(props), {
    activeValue: true,
    inactiveValue: false,
  }),
)

export const RadioWidget = plainWidget(choiceGroup)
