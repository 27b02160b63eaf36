import { h, mergeProps, type Component, type VNode } from 'vue'
import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { isEditable } from '../../kit/input/widgetState'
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
