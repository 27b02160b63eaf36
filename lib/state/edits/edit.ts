import { clone, deepEqual } from '../../core/json'
import type { Draft, FieldNode } from '../tree/FieldNode'
import { clearedValue, place, prune } from './parents'
import { refreshAlong } from './refresh'
import { isSameKind } from './replace'
import { settle } from './settle'
import { Transaction } from './Transaction'

export interface EditOptions {
  /** The edit takes something away, so objects that it leaves empty go too. */
  prunes?: boolean
  /** What the control shows afterwards. */
  draft?: Omit<Draft, 'value'>
}

/**
 * Every edit goes through here. `apply` writes at `node`; then conditions are
 * settled, emptied parents pruned, fields refreshed, and the app told once.
 */
export function edit(
  node: FieldNode,
  apply: (change: Transaction) => void,
  { prunes, draft }: EditOptions = {},
): void {
  const { form, chain } = node
  // A plain object gives no sign when the app swaps a part of it.
  if (chain.some((one) => one.isStale)) form.store.isBehind.value = true
  form.catchUp()
  // A widget may answer late, after its row is gone.
  if (!node.isAttached) return
  const change = new Transaction()
  apply(change)
  if (change.hasWritten)
    for (const one of chain) {
      one.edits++
      settle(one, change, node)
      if (prunes) prune(one, change)
    }
  refreshAlong(chain, change)
  node.draft = draft && { ...draft, value: clone(node.value) }
  node.refusedKey = undefined
  if (change.hasWritten) form.store.advance()
  form.validation.edited(node)
  if (change.hasWritten) form.announce()
}

export function setValue(
  node: FieldNode,
  value: unknown,
  draft?: EditOptions['draft'],
): void {
  edit(
    node,
    (change) => {
      if (deepEqual(value, node.value)) return
      if (!node.parent && isSameKind(node.value, value))
        change.refill(node, clone(value))
      else place(node, clone(value), change)
      if (node.memory) node.memory.isCleared = false
      // A widget hands over the whole value, so nothing in it is a condition's to set aside.
      node.shape = node.resolve()
    },
    { draft },
  )
}

export function clearValue(
  node: FieldNode,
  draft?: EditOptions['draft'],
): void {
  edit(
    node,
    (change) => {
      const cleared = clearedValue(node)
      if (node.value === undefined || node.value === cleared) return
      change.put(node, cleared)
      ;(node.memory ??= {}).isCleared = true
    },
    { prunes: true, draft },
  )
}
