import { clone, deepEqual } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import { byUser, clearedByUser } from '../value/marks'
import type { EditOptions, Editor } from './Editor'
import { clearedValue, place } from './parents'

/** What a control adds to the value that it reports. */
export type InputOptions = Pick<EditOptions, 'draft' | 'isTyping'>

export function setValue(
  editor: Editor,
  node: FieldNode,
  value: unknown,
  options?: InputOptions,
): void {
  editor.edit(
    node,
    (change) => {
      if (deepEqual(value, node.value)) return change.mark(node, undefined)
      if (node.parent) place(node, byUser(clone(value)), change)
      else change.assignInPlace(node, byUser(clone(value)))
      // A widget hands over the whole value, so nothing in it is a condition's to set aside.
      node.readShape()
    },
    options,
  )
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
      if (node.value !== undefined && node.value !== cleared)
        change.put(node, clearedByUser(cleared))
    },
    { ...options, prunes: true },
  )
}
