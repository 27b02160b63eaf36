import { isContainer } from '../../core/json'
import type { FieldNode } from './FieldNode'

/** When the app reorders a list, each node follows its object. Other rows stay at their index. */
export function matchRows(list: FieldNode): void {
  const items = Array.isArray(list.value) ? list.value : []
  const size = Math.max(items.length, list.view.length)
  const item = (index: number): unknown => list.form.store.read(items, index)
  const rows = list.rows!
  const moved = new Map<unknown, FieldNode>()
  rows.forEach((row, index) => {
    if (row && isContainer(row.value) && row.value !== item(index))
      moved.set(row.value, row)
  })
  if (moved.size) {
    const arrived = new Map<FieldNode, number>()
    for (let index = 0; index < items.length; index++) {
      const row = moved.get(item(index))
      if (row) arrived.set(row, index)
    }
    for (const row of arrived.keys()) rows[row.key as number] = undefined
    for (const [row, index] of arrived) rows[(row.key = index)] = row
    if (arrived.size) list.viewSignal.notify()
  }
  rows.length = Math.min(rows.length, size)
}
