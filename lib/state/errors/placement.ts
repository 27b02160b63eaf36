import { drawsChildren, isDrawnByParent } from '../tree/children'
import type { FieldNode } from '../tree/FieldNode'
import { labelOf } from '../tree/paths'
import { isHidden } from '../tree/uiConditions'

/** The field itself if it is on the page with a frame; otherwise the nearest one above that is. */
export function hostOf(node: FieldNode, isBareEnough = false): FieldNode {
  const [root, ...below] = node.chain.reverse()
  let host = root
  let isOpen =
    drawsChildren(root) &&
    (root.drawing.isPlaced || !root.env.slots.has('layout'))
  for (const one of below) {
    if (isHidden(one)) break
    const isDrawn: boolean =
      one.drawing.isPlaced || (isOpen && isDrawnByParent(one))
    if (isDrawn && (isBareEnough || one.descriptor.ui.withFormItem !== false))
      host = one
    isOpen = isDrawn && drawsChildren(one)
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
