import { h, mergeProps, type Component, type VNode } from 'vue'
import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../shared/define'
import { isClearable, isEditable, nameWithin } from '../../shared/widgetState'
import { linkButton } from '../buttons'
import { elementSize } from '../config'

interface Control {
  /** The widget's choices, which `additionProps` may override. */
  defaults?: Attrs
  /** What ties the component to the field, which they may not. */
  binding: Attrs
  slots?: Record<string, () => unknown>
}

/** A widget's Element component. */
export const control = (
  component: unknown,
  props: WidgetProps,
  attrs: Attrs,
  { defaults = {}, binding, slots }: Control,
): VNode =>
  h(
    component as Component,
    mergeProps(
      { size: elementSize(props.size), disabled: props.disabled },
      defaults,
      attrs,
      binding,
    ),
    slots,
  )

/** A `v-model` that takes nothing from a disabled or read-only control. */
export const model = <Value>(
  props: WidgetProps,
  modelValue: unknown,
  update: (value: Value) => void,
) => ({
  modelValue,
  'onUpdate:modelValue': (value: Value) => isEditable(props) && update(value),
})

/** Lists every attribute, so that one that no longer applies is removed. */
export const ariaMarks = ({ aria, readonly }: WidgetProps) => ({
  'aria-label': aria['aria-label'],
  'aria-describedby': aria['aria-describedby'],
  'aria-invalid': aria['aria-invalid'],
  'aria-required': aria['aria-required'],
  'aria-readonly': readonly || undefined,
})

/** For widgets whose controls cannot be emptied by themselves. */
export const clearButton = (props: WidgetProps) =>
  isClearable(props) &&
  linkButton(props.t('clear'), {
    'aria-label': nameWithin(props, props.t('clear')),
    onClick({ currentTarget }: Event): void {
      ;(currentTarget as Element)
        .parentElement!.querySelector<HTMLElement>(
          'input:enabled,[role=slider]',
        )
        ?.focus()
      props.onChange(undefined)
    },
  })
