import { fileWidgetFor } from '../core/schema/resolve/files'
import { childKeys } from '../state/tree/children'
import type { FieldNode } from '../state/tree/FieldNode'
import type { WidgetName } from '../themes/contract'
import { defineField } from './defineField'
import { drawGrid } from './layouts/grid'
import { columnsOf, drawTable } from './layouts/table'
import { drawSection, isDrawnAsControl } from './section'
import { drawControl } from './widgets/drawControl'
import { listedOptions } from './widgets/options'

const MAX_CHECKBOXES = 12

function usualWidget(node: FieldNode): WidgetName {
  const { shape, ui, items } = node.descriptor
  if (items && !items.choices && !ui.options)
    return fileWidgetFor(items.keywords)!
  const isShort =
    listedOptions(node).length <= MAX_CHECKBOXES &&
    typeof ui.options !== 'function'
  return isShort && !shape.choices ? 'checkbox' : 'select'
}

/** A list of choices is a multi-select, and a list of files one picker. Any other list, or a tuple, has a field for each item. */
export const ArrayField = defineField('ArrayField', (props, context) => {
  const { node } = props
  if (isDrawnAsControl(props))
    return drawControl(props, context, usualWidget(node))
  return drawSection(props, context, () => {
    const columns = node.descriptor.ui.layout === 'table' ? columnsOf(node) : []
    return columns.length
      ? drawTable(node, context, columns)
      : drawGrid(node, context, childKeys(node))
  })
})
