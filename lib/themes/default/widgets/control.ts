import { h, mergeProps, type VNode, type VNodeArrayChildren } from 'vue'
import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import type { ControlSpec } from '../../kit/primitives'

function copySet(from: Attrs, to: Attrs): void {
  // Vue would write each of the others to the element, to no effect but the time it takes.
  for (const key in from)
    if (from[key] !== undefined && (from[key] !== false || key !== 'readonly'))
      to[key] = from[key]
}

/** A native control. `own` comes from the widget, and `additionProps` from the app, which has the last word. */
export function nativeControl(
  tag: string,
  { attrs, disabled, additionProps }: ControlSpec,
  own: Attrs,
  children?: VNodeArrayChildren,
): VNode {
  const all: Attrs = {}
  copySet(attrs, all)
  if (disabled) all.disabled = true
  copySet(own, all)
  return h(
    tag,
    additionProps && Object.keys(additionProps).length
      ? mergeProps(all, additionProps)
      : all,
    children,
  )
}

/** A widget's main native control. */
export const control = (
  tag: string,
  { id, path: name, disabled, aria }: WidgetProps,
  own: Attrs,
  additionProps: Attrs,
  children?: VNodeArrayChildren,
): VNode =>
  nativeControl(
    tag,
    { attrs: { id, name }, disabled, additionProps },
    { ...aria, ...own },
    children,
  )

/** The root of a widget with several controls: it is left when focus leaves them all. */
export const cluster = (
  props: WidgetProps,
  className: string,
  children: VNodeArrayChildren,
): VNode =>
  h('div', { class: className, onFocusout: onLeave(props.onBlur) }, children)
