import { h } from 'vue'
import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../../shared/define'
import { isImplied, isNull, nullButtonAttrs } from '../../shared/widgetState'
import { choiceGroup } from './choiceGroup'
import { control } from './control'
import { tickAttrs } from './tick'

const MIXED = { '.indeterminate': true }

function toggle(props: WidgetProps, own: Attrs, attrs: Attrs) {
  const box = control(
    'input',
    props,
    {
      type: 'checkbox',
      'aria-readonly': props.readonly || undefined,
      onBlur: props.onBlur,
      ...tickAttrs(props, props.value === true, props.onChange),
      ...(isNull(props) && MIXED),
      ...own,
    },
    attrs,
  )
  if (!props.nullable) return box
  const clear = nullButtonAttrs(props)
  return [
    box,
    clear &&
      h(
        'button',
        { type: 'button', class: 'vsf-link', ...clear },
        props.t('clear'),
      ),
  ]
}

export const CheckboxWidget = plainWidget((props, attrs) => {
  if (props.multiple) return choiceGroup(props, attrs)

  return toggle(
    props,
    { class: 'vsf-check', ...(isImplied(props) && MIXED) },
    attrs,
  )
})

export const SwitchWidget = plainWidget((props, attrs) =>
  toggle(
    props,
    {
      class: 'vsf-check vsf-switch',
      // The role has no third state, so `null` is announced as a mixed checkbox.
      role: isNull(props) ? undefined : 'switch',
      checked: props.value === true || isImplied(props),
    },
    attrs,
  ),
)

export const RadioWidget = plainWidget(choiceGroup)
