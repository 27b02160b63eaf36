import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../../shared/define'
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
      ...own,
      ...tickAttrs(props, props.value === true, props.onChange),
    },
    attrs,
  )

export const CheckboxWidget = plainWidget((props, attrs) => {
  if (props.multiple) return choiceGroup(props, attrs)
  // An empty box would say "off" where the missing value means "on".
  const isImplied = props.value === undefined && props.schema.default === true
  return toggle(
    props,
    { class: 'vsf-check', ...(isImplied && { '.indeterminate': true }) },
    attrs,
  )
})

export const SwitchWidget = plainWidget((props, attrs) =>
  toggle(props, { class: 'vsf-check vsf-switch', role: 'switch' }, attrs),
)

export const RadioWidget = plainWidget(choiceGroup)
