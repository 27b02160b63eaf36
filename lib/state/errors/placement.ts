import { own } from '../../core/json'
import { groupOf, isHidden } from '../tree/uiConditions'
import type { FieldNode } from '../tree/FieldNode'
import { isOffPage } from '../tree/children'
import { labelOf, positionOf } from '../tree/paths'

function isDrawnByParent(node: FieldNode): boolean {
  if (positionOf(node) === undefined || isOffPage(node)) return false
  const group = groupOf(node)
  return !group || !node.form.slots.nameForGroup('group', group.name)
}

/** The field itself if it is on the page with a frame; otherwise the nearest one above that is. */
export function hostOf(node: FieldNode, isBareEnough = false): FieldNode {
  const { form } = node
  const [root, ...below] = node.chain.reverse()
  let host = root
  let drawsChildren =
    root.placements > 0 ||
    !(form.slots.has('layout') || form.slots.nameFor('field', ''))
  for (const one of below) {
    if (isHidden(one)) break
    const isDrawn: boolean =
      one.placements > 0 || (drawsChildren && isDrawnByParent(one))
    if (isDrawn && (isBareEnough || one.view.ui.withFormItem !== false))
      host = one
    drawsChildren =
      isDrawn &&
      !one.hasOwnControl &&
      !form.slots.nameFor('field', one.view.path)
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
export function flagUndeclared(node: FieldNode): void {
  for (const one of node.chain) {
    const { parent, key } = one
    const isStray =
      parent?.view.kind === 'object' &&
      !parent.view.isLeaf &&
      positionOf(one) === undefined &&
      own(parent.value, key) !== undefined
    if (!isStray) continue
    ;(parent.flagged ??= new Set()).add(key as string)
    parent.update()
  }
}

/** Whether a field has been visited, or checked on the app's request. */
export function showsErrors(node: FieldNode): boolean {
  if (node.isTouched) return true
  const decider = node.chain.find(({ reveals }) => reveals !== undefined)
  if (decider?.reveals) return true
  // One widget draws a whole list or object, and is touched for all of it.
  return node.chain.some(({ isTouched, view }) => isTouched && view.isLeaf)
}
