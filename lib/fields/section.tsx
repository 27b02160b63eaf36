import type { VNode, VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { isOneControl } from '../state/tree/children'
import { addActionOf } from './actions'
import { drawFrame, frameOf } from './frame'

/** Whether a widget or a slot draws an object or a list whole. */
export const isDrawnAsControl = ({ node, control }: ItemProps): boolean =>
  !!control || isOneControl(node)

/** Draws the frame of an object or a list, with its `add` button. */
export function drawSection(
  item: ItemProps,
  context: FieldContext,
  content: () => VNodeChild,
): VNode {
  const { node } = item
  const { isFolded, keys, length, ui } = node.descriptor
  const frame = frameOf(item, context, 'section')
  frame.add = addActionOf(node, context.form)
  frame.empty = isFolded || !(keys.length + length + (ui.groups?.length ?? 0))
  frame.mustOpen = () => context.form.focus.isHeadingInto(node)
  return drawFrame(context, frame, () => (frame.empty ? [] : content()))
}
