import { isCollapsed, isInDocument, isOffPage, positionOf } from './children'
import type { FieldNode } from './FieldNode'
import { groupOf } from './uiConditions'

/** Makes lazy drawing reach a field. */
export function reach(node: FieldNode): void {
  for (const { drawing, parent } of node.chain)
    if (!drawing.isReached) {
      drawing.reach()
      parent?.renderSignal.notify()
    }
}

/** Has each object on the way to a field list the next key, if that holds a value or is one that is merely unset. */
export function listKeysTo(node: FieldNode): void {
  for (const one of node.chain) {
    const { parent, key, value, descriptor } = one
    if (
      parent?.descriptor.kind !== 'object' ||
      parent.descriptor.isLeaf ||
      positionOf(one) !== undefined
    )
      continue
    if (
      value === undefined &&
      !(parent.descriptor.isSetOnly && descriptor.role === 'property')
    )
      continue
    parent.drawing.showKey(key as string)
    parent.refreshSelf()
  }
}

/** Draws a field, and opens the tabs, steps, folds and absent objects that it is in. */
export function reveal(node: FieldNode): void {
  reach(node)
  for (const one of node.chain.slice(1).reverse()) {
    if (isCollapsed(one)) one.drawing.setCollapsed(false)
    if (!one.input.draft?.problem) one.drawing.setRaw(false)
    if (!one.descriptor.showsOnlyAdd) continue
    one.drawing.open()
    one.refreshSelf()
  }
  if (node.chain.some(isInDocument)) listKeysTo(node)
  for (const one of node.chain.reverse())
    if (isOffPage(one)) one.parent!.drawing.turnTo(groupOf(one)!.name)
}
