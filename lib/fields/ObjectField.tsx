import { isPaged, keysInGroup, shownGroups } from '../state/tree/children'
import { defineField } from './defineField'
import { drawGrid } from './layouts/grid'
import { drawGroup } from './layouts/groups'
import { drawPages } from './layouts/pages'
import { drawSection, isDrawnAsControl } from './section'
import { drawControl } from './widgets/drawControl'

/** Its groups first, then the fields that are in none. */
export const ObjectField = defineField('ObjectField', (props, context) => {
  const { node } = props
  if (isDrawnAsControl(props)) return drawControl(props, context, 'select')
  return drawSection(props, context, () => {
    const rest = keysInGroup(node, undefined)
    const groups = isPaged(node)
      ? [drawPages(node, context)]
      : shownGroups(node).map((group, index) =>
          drawGroup(node, context, group, index === 0),
        )
    return rest.length
      ? [
          ...groups,
          drawGrid(
            node,
            context,
            rest,
            undefined,
            !node.descriptor.ui.groups?.length,
          ),
        ]
      : groups
  })
})
