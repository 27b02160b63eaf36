import { stepInto } from '../../core/schema/resolve/trail'
import type { FieldNode } from '../tree/FieldNode'
import { startedByUser, type Marked } from '../value/marks'
import { copyForNewRow } from './copyRow'
import type { Editor } from './Editor'
import { create, fillerFor, offerTypes, padTuple } from './parents'

function insert(
  editor: Editor,
  list: FieldNode,
  index: number,
  item: () => Marked,
  isNew = false,
): FieldNode {
  editor.edit(list, (change) => {
    create(list, change)
    padTuple(list, index, change)
    change.insertRow(list, index, item())
    if (isNew) offerTypes(list.child(index), change)
  })
  const row = list.child(index)
  // A row that was just added is not yet wrong.
  row.errors.setVisibility(false)
  return row
}

export function addRow(editor: Editor, list: FieldNode): FieldNode {
  const { shape } = list
  const { length } = list.descriptor
  const trail = stepInto(shape, length, list.trail)
  return insert(
    editor,
    list,
    length,
    () => startedByUser(fillerFor(list).blank(shape.child(length), trail)),
    true,
  )
}

export function copyRow(editor: Editor, row: FieldNode): FieldNode {
  const copy = insert(editor, row.parent!, (row.key as number) + 1, () =>
    copyForNewRow(row),
  )
  copy.memory.replacePicks(row.memory.picks)
  copy.refresh()
  return copy
}

export function removeRow(editor: Editor, row: FieldNode): void {
  const list = row.parent!
  if (row.isAttached)
    editor.edit(
      list,
      (change) => row.isAttached && change.removeRow(list, row.key as number),
      { prunes: true },
    )
}

/** The node goes along, so that typed text and errors travel with their row. */
export function moveRow(editor: Editor, row: FieldNode, to: number): void {
  const list = row.parent!
  editor.edit(list, (change) => {
    const item =
      row.isAttached &&
      to !== row.key &&
      change.removeRow(list, row.key as number)
    if (item) change.insertRow(list, to, item, row)
  })
}
