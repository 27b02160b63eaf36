import type { FieldNode } from '../tree/FieldNode'
import type { Transaction } from './Transaction'

/** The rows above a splice are as they were, unless the list as a whole has changed for them. */
function refreshSpliced(list: FieldNode, start: number): void {
  const before = list.view
  list.update()
  const { shape, isFull, isPresent } = list.view
  const rows = list.rows!
  const isAlike =
    shape === before.shape &&
    isFull === before.isFull &&
    isPresent === before.isPresent &&
    !rows.some((row) => row?.isStale)
  if (!isAlike) return list.refresh()
  // The row just above may have become the last, or have ceased to be.
  for (const row of rows.slice(Math.max(0, start - 1))) row?.refresh()
}

/** Reads again what an edit can have changed: the way down to it, and all below where more was written. */
export function refreshAlong(chain: FieldNode[], change: Transaction): void {
  for (const node of chain.toReversed()) {
    node.valueSignal.notify()
    const before = node.view
    if (node !== chain[0] && !change.stirred.has(node)) {
      node.update('own', !change.rekeyed.has(node))
      if (node.view.shape === before.shape) continue
    }
    return node === chain[0] && change.splicedAt !== undefined
      ? refreshSpliced(node, change.splicedAt)
      : node.refresh()
  }
}
