import { own } from '../../core/json'
import { isDrawnByParent, isOneControl, positionOf } from '../tree/children'
import type { FieldNode } from '../tree/FieldNode'
import { labelOf } from '../tree/paths'
import { isHidden } from '../tree/uiConditions'

/** The field itself if it is on the page with a frame; otherwise the nearest one above that is. */
export function hostOf(node: FieldNode, isBareEnough = false): FieldNode {
  const [root, ...below] = node.chain.reverse()
  let host = root
  let drawsChildren =
    root.drawing.isPlaced ||
    !(root.env.slots.has('layout') || isOneControl(root))
  for (const one of below) {
    if (isHidden(one)) break
    const isDrawn: boolean =
      one.drawing.isPlaced || (drawsChildren && isDrawnByParent(one))
    if (isDrawn && (isBareEnough || one.descriptor.ui.withFormItem !== false))
      host = one
    drawsChildren = isDrawn && !one.drawing.hasOwnControl && !isOneControl(one)
  }
  return host
}

/** An error shown away from its field names that field. */
export function withName(
  message: string,
  node: FieldNode,
  host: FieldNode,
): string {
  if (node === host) return message
  const { chain } = node
  return `${chain.slice(0, chain.indexOf(host)).reverse().map(labelOf).join(' › ')}: ${message}`
}

/** An undeclared key that is an error gets drawn, so that the user can mend or remove it. */
export function drawStrayKeys(node: FieldNode): void {
  for (const one of node.chain) {
    const { parent, key } = one
    const isStray =
      parent?.descriptor.kind === 'object' &&
      !parent.descriptor.isLeaf &&
      positionOf(one) === undefined &&
      own(parent.value, key) !== undefined
    if (!isStray) continue
    parent.drawing.showStrayKey(key as string)
    parent.refreshSelf()
  }
}
