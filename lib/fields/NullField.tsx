import type { VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { drawControl } from './widgets/drawControl'
import { drawFrame, frameOf } from './frame'

/** A field with nothing to edit: its frame still shows its name, its chooser and its errors. */
export const EmptyField = (
  item: ItemProps,
  context: FieldContext,
): VNodeChild =>
  drawFrame(context, frameOf(item, context, 'controls'), () => [])

export function NullField(item: ItemProps, context: FieldContext): VNodeChild {
  const { node } = item
  const { shape } = node.view
  node.valueSignal.track()
  const isChosen =
    node.value === null &&
    (shape.unions.some(({ mode }) => mode === 'chooser') || !shape.type)
  return isChosen || shape.never || shape.isLoading
    ? EmptyField(item, context)
    : drawControl(item, context, 'select')
}
