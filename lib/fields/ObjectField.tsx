import type { VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { groupFor } from '../state/linkage'
import type { FieldNode } from '../state/node'
import { isPaged, shownGroups } from '../state/pages'
import { drawControl } from './control/drawControl'
import { drawGrid } from './layout/grid'
import { drawGroup } from './layout/groups'
import { drawPages } from './layout/pages'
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
