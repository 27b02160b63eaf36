import { clone } from '../../core/json'
import { stepInto } from '../../core/schema/resolve/trail'
import type { FieldNode } from '../tree/FieldNode'
import { edit } from './edit'
import { create, padTuple } from './parents'
import type { Transaction } from './Transaction'

/** Splices the items and their nodes alike, so that typed text and errors travel with their row. */
function splice(
  list: FieldNode,
  change: Transaction,
  start: number,
  count: number,
  items: unknown[],
  nodes: (FieldNode | undefined)[],
): void {
  const rows = (list.rows ??= [])
  rows.length = (list.value as unknown[]).length
  change.mutate<unknown[]>(list, (array) =>
    array.splice(start, count, ...items),
  )
  change.splicedAt = start
  rows.splice(start, count, ...nodes)
  rows.forEach((row, index) => row && (row.key = index))
  list.viewSignal.notify()
}

function insert(
  list: FieldNode,
  index: number,
  item: () => unknown,
): FieldNode {
  edit(list, (change) => {
    create(list, change)
    padTuple(list, index, change)
    splice(list, change, index, 0, [item()], [undefined])
    change.cover(list, index)
  })
  const row = list.child(index)
  // A row that was just added is not yet wrong.
  row.reveals = false
  return row
}

export function addRow(list: FieldNode): FieldNode {
  const { form, shape, view } = list
  const trail = stepInto(shape, view.length, list.trail)
  return insert(list, view.length, () =>
    form.filler().blank(shape.child(view.length), trail),
  )
}

export function copyRow(row: FieldNode): FieldNode {
  const copy = insert(row.parent!, (row.key as number) + 1, () =>
    clone(row.value),
  )
  copy.picks = row.picks && new Map(row.picks)
  copy.refresh()
  return copy
}

export function removeRow(row: FieldNode): void {
  const list = row.parent!
  if (row.isAttached)
    edit(list, (change) => splice(list, change, row.key as number, 1, [], []), {
      prunes: true,
    })
}

export function moveRow(row: FieldNode, step: 1 | -1): void {
  const list = row.parent!
  edit(list, (change) => {
    const start = (row.key as number) + Math.min(step, 0)
    const pair = [list.child(start + 1), list.child(start)]
    splice(
      list,
      change,
      start,
      2,
      pair.map(({ value }) => value),
      pair,
    )
  })
}
