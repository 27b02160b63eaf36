import type { VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { addActionOf } from './actions'
import { drawFrame, frameOf } from './frame'

/** Whether a widget or a slot draws an object or a list whole. */
export const isOneControl = ({ node, control }: ItemProps): boolean =>
  node.view.isLeaf ||
  !!control ||
  !!node.form.slots.nameFor('field', node.view.path)

/** Draws the frame of an object or a list, with its `add` button. */
export function drawSection(
  item: ItemProps,
  context: FieldContext,
  content: () => VNodeChild,
): VNodeChild {
  const { node } = item
  const { isFolded, named, extra, length, ui } = node.view
  const frame = frameOf(item, context, 'section')
  frame.add = addActionOf(node)
  frame.empty =
    isFolded ||
    !(named.length + extra.length + length + (ui.groups?.length ?? 0))
  return drawFrame(context, frame, () => (frame.empty ? [] : content()))
}
