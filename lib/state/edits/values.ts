import { clone, deepEqual } from '../../core/json'
import { isInDocument } from '../tree/children'
import type { FieldNode } from '../tree/FieldNode'
import { byUser, clearedByUser } from '../value/marks'
import type { EditOptions, Editor } from './Editor'
import { clearedValue, place } from './parents'
import type { Transaction } from './Transaction'
import { falseDemandsMore } from './unticking'

/** What a control adds to the value that it reports. */
export type InputOptions = Pick<EditOptions, 'draft' | 'isTyping'>

/** Writes what the user gave, and notes what the field should return to when that is taken back. */
export function writeValue(
  node: FieldNode,
  value: unknown,
  change: Transaction,
): void {
  if (deepEqual(value, node.value)) return change.mark(node, undefined)
  if (node.value === '') change.note(node, { wasEmptyText: true })
  if (value === true) change.note(node, { wasAbsent: node.value === undefined })
  if (node.parent) place(node, byUser(clone(value)), change)
  else change.assignInPlace(node, byUser(clone(value)))
  // A widget hands over the whole value, so nothing in it is a condition's to set aside.
  node.readShape()
}

/** Whether unticking a box takes the tick back, rather than says no. */
function takesTickBack(node: FieldNode): boolean {
  const { value, memory, descriptor, shape } = node
  const wasOptional =
    memory.notes.wasAbsent &&
    !isInDocument(node) &&
    descriptor.role === 'property' &&
    !descriptor.required
  return (
    value === true &&
    !!wasOptional &&
    shape.keywords.default !== true &&
    falseDemandsMore(node)
  )
}

export function setValue(
  editor: Editor,
  node: FieldNode,
  value: unknown,
  options?: InputOptions,
): void {
  if (value === false && takesTickBack(node))
    editor.edit(node, (change) => change.put(node, byUser(undefined)), {
      ...options,
      prunes: true,
    })
  else editor.edit(node, (change) => writeValue(node, value, change), options)
}

export function clearValue(
  editor: Editor,
  node: FieldNode,
  options?: InputOptions,
): void {
  editor.edit(
    node,
    (change) => {
      const cleared = clearedValue(node)
      if (node.value !== undefined && !deepEqual(node.value, cleared))
        change.put(node, clearedByUser(cleared))
    },
    { ...options, prunes: true },
  )
}
