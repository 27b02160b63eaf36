import type { Key } from '../../core/json'
import { cached } from '../../core/memo'
import { indexesBelow } from '../../utils/indexes'
import { groupFor } from '../uiSchema/groups'
import type { UiGroup } from '../uiSchema/types'
import type { FieldNode } from './FieldNode'
import { groupOf, isGroupHidden, isHidden } from './uiConditions'

// The one answer to "which children are drawn?", for drawing, error placement and focus alike.

/** The keys or indexes that a field lists, in the order of the page. */
export function childKeys({ descriptor }: FieldNode): readonly Key[] {
  if (descriptor.showsOnlyAdd) return []
  return descriptor.length ? indexesBelow(descriptor.length) : descriptor.keys
}

const positions = new WeakMap<readonly string[], Map<string, number>>()

/** Where among its siblings a field stands; `undefined` if its parent does not list it. */
export function positionOf({ parent, key }: FieldNode): number | undefined {
  if (!parent) return 0
  const { keys, length, showsOnlyAdd } = parent.descriptor
  if (showsOnlyAdd) return
  if (typeof key === 'number') return key < length ? key : undefined
  return cached(
    positions,
    keys,
    () => new Map(keys.map((one, index) => [one, index])),
  ).get(key)
}

/** Whether each field on the way to this one lists the next. Hints may still hide it. */
export const isListed = (node: FieldNode): boolean =>
  node.isAttached && node.chain.every((one) => positionOf(one) !== undefined)

/** Listed, and hidden by no hint: it is on the page, or on a tab or step of it. */
export const isActive = (node: FieldNode): boolean =>
  isListed(node) && !node.chain.some(isHidden)

const groupings = new WeakMap<
  FieldNode['descriptor'],
  Map<UiGroup | undefined, string[]>
>()

/** The listed keys of a group, or those that are in none. */
export function keysInGroup(
  { descriptor }: FieldNode,
  group: UiGroup | undefined,
): readonly string[] {
  const { groups } = descriptor.ui
  if (!groups?.length) return descriptor.keys
  const grouping = cached(groupings, descriptor, () => {
    const byGroup = new Map<UiGroup | undefined, string[]>()
    for (const key of descriptor.keys)
      cached(byGroup, groupFor(groups, key), () => []).push(key)
    return byGroup
  })
  return grouping.get(group) ?? []
}

/** The groups that are not hidden. One with no field left to show is left out. */
export const shownGroups = (node: FieldNode): UiGroup[] =>
  node.descriptor.ui.groups?.filter(
    (group) =>
      !isGroupHidden(group, node) &&
      (!group.fields.length ||
        keysInGroup(node, group).some((key) => !isHidden(node.child(key)))),
  ) ?? []

/** Its groups show one at a time. */
export const isPaged = ({ descriptor: { ui } }: FieldNode): boolean =>
  (ui.layout === 'tabs' || ui.layout === 'steps') && !!ui.groups?.length

export function openPage(node: FieldNode): UiGroup | undefined {
  const pages = shownGroups(node)
  return pages.find(({ name }) => name === node.drawing.page) ?? pages[0]
}

/** Whether a field is on a tab or step that is not open. */
export function isOffPage(node: FieldNode): boolean {
  const group = node.parent && isPaged(node.parent) && groupOf(node)
  return !!group && group !== openPage(node.parent!)
}

/** Whether a field is drawn by one control, the app's or a widget, rather than by the fields inside it. */
export const isOneControl = ({ descriptor, env }: FieldNode): boolean =>
  descriptor.isLeaf || !!env.slots.nameFor('field', descriptor.path)

/** Whether the object or list around a field is drawn with `fields="set"`, where the page is the document. */
export const isInDocument = (node: FieldNode): boolean =>
  (node.parent ?? node).descriptor.isSetOnly

/** Whether it shows its JSON text in place of its fields. */
export const isRaw = ({ drawing, env }: FieldNode): boolean =>
  drawing.isRaw && env.settings.rawEdit

export function canCollapse(node: FieldNode): boolean {
  const { ui, keys, length, showsOnlyAdd } = node.descriptor
  const hasContent = !showsOnlyAdd && keys.length + length > 0
  return (
    hasContent &&
    (ui.collapsed !== undefined ||
      (!!node.parent && node.env.settings.collapsible))
  )
}

export const isCollapsed = (node: FieldNode): boolean =>
  !!(node.drawing.isCollapsed ?? node.descriptor.ui.collapsed) &&
  canCollapse(node)

/** Whether a field that is drawn draws the fields inside it. */
export const drawsChildren = (node: FieldNode): boolean =>
  !node.drawing.hasOwnControl &&
  !isOneControl(node) &&
  !isCollapsed(node) &&
  !isRaw(node)

/** Whether a parent that draws its children draws this one now. Lazy drawing may not have reached it yet. */
export function isDrawnByParent(node: FieldNode): boolean {
  if (positionOf(node) === undefined || isOffPage(node)) return false
  const group = groupOf(node)
  return !group || !node.env.slots.nameForGroup('group', group.name)
}
