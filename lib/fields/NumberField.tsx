import type { VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { drawControl } from './widgets/drawControl'

export function NumberField(
  item: ItemProps,
  context: FieldContext,
): VNodeChild {
  const { shape, ui } = item.node.view
  return drawControl(
    item,
    context,
    (shape.choices ?? ui.options) ? 'select' : 'number',
  )
}
