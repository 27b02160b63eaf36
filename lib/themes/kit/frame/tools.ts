import { h, type VNode } from 'vue'
import type { Action, FieldFrame, Tool } from '../../contract'

export type Button = Action | Tool

const keepFocus = (event: Event) => event.preventDefault()

export function buttonAttrs(button: Button): Record<string, unknown> {
  const { name, isOn } = button as Tool
  const attrs: Record<string, unknown> = {
    key: name,
    'data-action': name,
    'aria-label': button.label,
    disabled: button.disabled,
    onClick: () => button.run(),
  }
  if (name === 'raw') attrs['aria-pressed'] = !!isOn
  if (name === 'toggle' || name === 'add-field') attrs['aria-expanded'] = !!isOn
  // An open picker would close as it lost focus, and the click would open it again.
  if (name === 'add-field' && isOn) attrs.onMousedown = keepFocus
  return attrs
}

export const addFieldOf = ({ tools }: FieldFrame): Tool | undefined =>
  tools?.find(({ name }) => name === 'add-field')

/** The buttons that are drawn as icons, in one bar. */
export const iconsOf = ({ tools, actions }: FieldFrame): Button[] =>
  tools
    ? [...tools.filter(({ name }) => name !== 'add-field'), ...actions]
    : actions

/** A table row's buttons: those in its bar, and those below its cells. A dense row has no line for `add`. */
export function rowButtonsOf(frame: FieldFrame) {
  const { add, look } = frame
  return add && look.dense
    ? { icons: [add, ...iconsOf(frame)], below: [addFieldOf(frame)] }
    : { icons: iconsOf(frame), below: [addFieldOf(frame), add] }
}

/** A handle for pointers only. It lies in the row's margin, and takes no room. */
export const gripOf = ({ grip }: FieldFrame): VNode | undefined =>
  grip &&
  h('span', {
    key: 'grip',
    class: 'vsf-grip',
    'data-role': 'grip',
    'aria-hidden': 'true',
    title: grip.label,
    onPointerdown: grip.start,
  })
