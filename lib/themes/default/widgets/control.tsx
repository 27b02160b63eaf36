import { h, mergeProps, type VNode, type VNodeArrayChildren } from 'vue'
import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../shared/define'
import { focusSoon, onLeave } from '../../shared/focus'
import { isClearable, nameWithin } from '../../shared/widgetState'

/** A widget's main native control. `own` comes from the widget, `attrs` from the app, which has the last word. */
export function control(
  tag: string,
  props: WidgetProps,
  own: Attrs,
  attrs: Attrs,
  children?: VNodeArrayChildren,
): VNode {
  const { id, path: name, disabled, aria } = props
  const all: Attrs = { id, name, ...aria }
  if (disabled) all.disabled = true
  // Vue would write each of these to the element, to no effect but the time it takes.
  for (const key in own)
    if (own[key] !== undefined && (own[key] !== false || key !== 'readonly'))
      all[key] = own[key]
  return h(
    tag,
    Object.keys(attrs).length ? mergeProps(all, attrs) : all,
    children,
  )
}

/** The root of a widget with several controls: it is left when focus leaves them all. */
export const cluster = (
  props: WidgetProps,
  className: string,
  children: VNodeArrayChildren,
): VNode =>
  h('div', { class: className, onFocusout: onLeave(props.onBlur) }, children)

/** For widgets whose controls cannot be emptied by themselves. */
export function clearButton(props: WidgetProps) {
  if (!isClearable(props)) return null
  function clear(): void {
    props.onChange(undefined)
    focusSoon(props.id)
  }
  return (
    <button
      type="button"
      class="vsf-link"
      aria-label={nameWithin(props, props.t('clear'))}
      onClick={clear}
    >
      {props.t('clear')}
    </button>
  )
}
