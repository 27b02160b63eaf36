import type { VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { groupFor } from '../state/tree/uiConditions'
import type { FieldNode } from '../state/tree/FieldNode'
import { isPaged, shownGroups } from '../state/tree/children'
import { drawControl } from './widgets/drawControl'
import { drawGrid } from './layouts/grid'
import { drawGroup } from './layouts/groups'
import { drawPages } from './layouts/pages'
import { drawSection, isOneControl } from './section'

/** Groups first, then the fields that are in none. */
function drawFields(node: FieldNode, context: FieldContext): VNodeChild {
  const { groups = [] } = node.view.ui
  const rest = groups.length
    ? node.childKeys.filter((key) => !groupFor(groups, key))
    : node.childKeys
  const drawn = isPaged(node)
    ? [drawPages(node, context)]
    : shownGroups(node).map((group, index) =>
        drawGroup(node, context, group, index === 0),
      )
  return rest.length
    ? [...drawn, drawGrid(node, context, rest, undefined, !groups.length)]
    : drawn
}

export function ObjectField(
  item: ItemProps,
  context: FieldContext,
): VNodeChild {
  const { node } = item
  if (isOneControl(item)) return drawControl(item, context, 'select')
  return drawSection(item, context, () => drawFields(node, context))
}
