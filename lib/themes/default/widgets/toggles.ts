import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../../shared/define'
import { isImplied } from '../../shared/widgetState'
import { choiceGroup } from './choiceGroup'
import { control } from './control'
import { tickAttrs } from './tick'

const toggle = (props: WidgetProps, own: Attrs, attrs: Attrs) =>
  control(
    'input',
    props,
    {
      type: 'checkbox',
      'aria-readonly': props.readonly || undefined,
      onBlur: props.onBlur,
      ...tickAttrs(props, props.value === true, props.onChange),
      ...own,
    },
    attrs,
  )

export const CheckboxWidget = plainWidget((props, attrs) => {
  if (props.multiple) return choiceGroup(props, attrs)

  return toggle(
    props,
    { class: 'vsf-check', ...(isImplied(props) && { '.indeterminate': true }) },
    attrs,
  )
})

export const SwitchWidget = plainWidget((props, attrs) =>
  toggle(
    props,
    {
      class: 'vsf-check vsf-switch',
      role: 'switch',
      // A switch has no third state.
      checked: props.value === true || isImplied(props),
    },
    attrs,
  ),
)

export const RadioWidget = plainWidget(choiceGroup)
