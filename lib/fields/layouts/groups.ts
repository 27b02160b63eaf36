import {
  h,
  type Component,
  type FunctionalComponent,
  type VNode,
  type VNodeChild,
} from 'vue'
import type { FieldContext } from '../../context'
import { cached } from '../../core/memo'
import { joinPointer } from '../../core/pointer'
import type { UiGroup } from '../../state/uiSchema/types'
import { groupFor } from '../../state/tree/uiConditions'
import type { FieldNode } from '../../state/tree/FieldNode'
import { isPaged } from '../../state/tree/children'
import { idOf, isNamed } from '../../state/tree/paths'
import type { GroupFrame } from '../../themes/contract'
import { drawGrid, gridOf } from './grid'
import { Placed } from './Placed'

/** What the `group` and `group-header` slots receive. */
export interface GroupSlotProps {
  name: string
  title?: string
  description?: string
  /** The paths of the group's fields, for `<SchemaField>`. */
  paths: string[]
  /** Draws the group's fields as the form would. */
  Fields: FunctionalComponent
}

export const keysIn = (node: FieldNode, group: UiGroup): string[] =>
  [...new Set(group.fields)].filter(
    (key) =>
      isNamed(node, key) && groupFor(node.view.ui.groups!, key) === group,
  )

const contents = new WeakMap<FieldNode, Map<string, FunctionalComponent>>()

/** The same component each time, or its fields would be mounted anew and lose focus. */
const contentOf = (
  node: FieldNode,
  name: string,
  { theme }: FieldContext,
): FunctionalComponent =>
  cached(
    cached(contents, node, () => new Map()),
    name,
    () => () => {
      node.viewSignal.track()
      const group = node.view.ui.groups?.find((one) => one.name === name)
      const fields = () =>
        keysIn(node, group!).map((key) =>
          h(Placed, { node: node.child(key), key }),
        )
      return (
        group &&
        h(
          theme.value.Grid as Component,
          { frame: gridOf(node, group) },
          { default: fields },
        )
      )
    },
  )

export function drawGroup(
  node: FieldNode,
  context: FieldContext,
  group: UiGroup,
  isFirst: boolean,
): VNode {
  const { slots } = node.form
  const { fields, cols, gutter, hidden, show, ...look } = group
  const { name, title, description } = group
  const keys = keysIn(node, group)
  const frame: GroupFrame = {
    ...look,
    id: `${idOf(node)}-group${node.view.ui.groups!.indexOf(group)}`,
    panel: isPaged(node),
  }
  const filled = (
    kind: 'group' | 'group-header',
  ): (() => VNodeChild) | undefined => {
    const slot = slots.get(slots.nameForGroup(kind, name))
    const paths = slot
      ? keys.map((key) => joinPointer(node.view.path, key))
      : []
    return (
      slot &&
      (() =>
        slot({
          name,
          title,
          description,
          paths,
          Fields: contentOf(node, name, context),
        } satisfies GroupSlotProps))
    )
  }
  const header = filled('group-header')
  return h(
    context.theme.value.Group as Component,
    { frame, key: `group:${name}` },
    {
      default:
        filled('group') ??
        (() => drawGrid(node, context, keys, group, isFirst)),
      ...(header && { header }),
    },
  )
}
