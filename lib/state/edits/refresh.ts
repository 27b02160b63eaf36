import type { FieldNode } from '../tree/FieldNode'
import type { Transaction } from './Transaction'

/** The rows above a splice are as they were, unless the list as a whole has changed for them. */
function refreshSpliced(list: FieldNode, start: number): void {
  const before = list.descriptor
  list.refreshSelf()
  const { shape, isFull, isPresent } = list.descriptor
  let isAlike =
    shape === before.shape &&
    isFull === before.isFull &&
    isPresent === before.isPresent
  list.children.forEach((row) => (isAlike &&= !row.isStale))
  if (!isAlike) return list.refresh()
  // The row just above may have become the last, or have ceased to be.
  list.children.forEach(
    (row) => (row.key as number) >= start - 1 && row.refresh(),
  )
}

/** Reads again what an edit can have changed: the way down to it, and all below where more was written. */
export function refreshAlong(chain: FieldNode[], change: Transaction): void {
  for (const node of chain.toReversed()) {
    node.notifyValue()
    const before = node.descriptor
    if (node !== chain[0] && !change.needsDeepRefresh.has(node)) {
      node.refreshSelf(undefined, !change.rekeyed.has(node))
      if (node.descriptor.shape === before.shape) continue
    }
    const start = node === chain[0] ? change.firstMovedRow(node) : undefined
    return start === undefined ? node.refresh() : refreshSpliced(node, start)
  }
}
