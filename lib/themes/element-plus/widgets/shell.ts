import { h, mergeProps, type VNode, type VNodeArrayChildren } from 'vue'
import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { isEditable } from '../../kit/input/widgetState'
import { marking, type Marks } from '../marks'

const stop = (event: Event) => event.stopPropagation()

function refuse(event: Event): void {
  event.stopPropagation()
  event.preventDefault()
}

/** Element's choosing controls know no `readonly`. Held off like this they still take focus, unlike disabled ones. */
const READONLY = {
  onClickCapture: refuse,
  onMousedownCapture: stop,
  onMousemoveCapture: stop,
  onTouchstartCapturePassive: stop,
  onKeydownCapture(event: KeyboardEvent): void {
    if (/^(Arrow|Page|Home$|End$| $)/.test(event.key)) refuse(event)
    else if (/^(Enter|Backspace|Delete)$/.test(event.key)) stop(event)
  },
}

/** The element around a widget's Element component: it marks the inner controls and enforces `readonly`. */
export const shell = (
  props: WidgetProps,
  marks: Marks,
  own: Attrs,
  children: VNodeArrayChildren,
): VNode =>
  h(
    'div',
    mergeProps(
      { class: 'vsf-el-widget' },
      marking(marks),
      props.readonly ? READONLY : {},
      own,
    ),
    children,
  )

/** Element's clear icon serves the pointer only. */
export const clearByKey = (props: WidgetProps) => ({
  onKeydown({ key, target }: KeyboardEvent): void {
    const { value, readOnly } = target as HTMLInputElement
    const isDeleting = key === 'Backspace' || key === 'Delete'
    if (
      isDeleting &&
      (readOnly || !value) &&
      isEditable(props) &&
      props.value !== undefined
    )
      props.onChange(undefined)
  },
})
