import type { VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import type { FieldNode } from '../state/tree/FieldNode'
import type { WidgetName } from '../themes/contract'
import { drawControl } from './widgets/drawControl'
import { listedOptions } from './widgets/options'
import { drawGrid } from './layouts/grid'
import { columnsOf, drawTable } from './layouts/table'
import { drawSection, isOneControl } from './section'

const MAX_CHECKBOXES = 12

function usualWidget(node: FieldNode): WidgetName {
  const { shape, ui } = node.view
  const options = listedOptions(node)
  const isShort =
    options.length <= MAX_CHECKBOXES && typeof ui.options !== 'function'
  return isShort && !shape.choices ? 'checkbox' : 'select'
}

/** A list of choices is a multi-select. Any other list, or a tuple, has a field for each item. */
export function ArrayField(item: ItemProps, context: FieldContext): VNodeChild {
  const { node } = item
  if (isOneControl(item)) return drawControl(item, context, usualWidget(node))
  return drawSection(item, context, () => {
    const columns = node.view.ui.layout === 'table' ? columnsOf(node) : []
    return columns.length
      ? drawTable(node, context, columns)
      : drawGrid(node, context, node.childKeys)
  })
}
