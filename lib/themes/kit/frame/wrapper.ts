import { h, type VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import type { Attrs } from '../define'
import type { Kit } from '../primitives'
import { actionBar } from './buttons'
import { keyInput } from './KeyInput'
import { iconsOf } from './tools'

/** Drops what is not there. Vue would leave a comment node for each, in every field. */
export const present = (children: (VNode | false | undefined)[]): VNode[] =>
  // `filter` leaves spare room in its array, which the page would keep for each field.
  children.filter(Boolean).slice() as VNode[]

/** For a field's outermost element. */
export function wrapperAttrs(
  { prefix }: Kit,
  frame: FieldFrame,
  className: string,
): Attrs {
  const { span, ownSize } = frame
  if (frame.place || frame.entryKey)
    className += ` ${prefix}-${frame.place ?? 'row'}`
  if (span === 'full') className += ` ${prefix}-full`
  if (ownSize) className += ` ${prefix}-sized ${prefix}-${ownSize}`
  const attrs: Attrs = {
    class: frame.class ? [className, frame.class] : className,
    'data-path': frame.path,
  }
  if (typeof span === 'number')
    attrs.style = [{ '--vsf-span': span }, frame.style]
  else if (frame.style) attrs.style = frame.style
  return attrs
}

export const choosersOf = (kit: Kit, { choosers, look }: FieldFrame): VNode[] =>
  choosers.map((chooser) => kit.chooser(chooser, look.size))

/** Puts key, choosers and actions on the control's line. Tab goes from a key straight to its value. */
export function controlLine(
  kit: Kit,
  frame: FieldFrame,
  control: VNode[],
): VNode {
  const main = h('div', { key: 'main', class: `${kit.prefix}-main` }, control)
  const choosers = choosersOf(kit, frame)
  const line = frame.entryKey
    ? [keyInput(kit, frame), main, ...choosers]
    : [...choosers, main]
  return h(
    'div',
    { key: 'line', class: `${kit.prefix}-line` },
    present([...line, actionBar(kit, iconsOf(frame), frame.look)]),
  )
}
