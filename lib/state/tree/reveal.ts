import { isOffPage } from './children'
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

/** Draws a field, and opens the tabs, steps and folded objects that it is in. */
export function reveal(node: FieldNode): void {
  reach(node)
  for (const one of node.chain.reverse()) {
    if (isOffPage(one)) one.parent!.drawing.turnTo(groupOf(one)!.name)
    if (one !== node && one.descriptor.isFolded) {
      one.drawing.open()
      one.refreshSelf()
    }
  }
}
