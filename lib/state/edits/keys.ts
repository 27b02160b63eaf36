import { isContainer } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import { reveal } from '../tree/reveal'
import { clearedByUser, startedByUser } from '../value/marks'
import type { Editor } from './Editor'
import { resetForRemoval } from './objects'
import { blankOf, create, offerTypes, place } from './parents'

// With `fields="set"`, the user sets and unsets an object's keys one by one.

/** Draws a key, and writes the blank of its type. A number, a boolean or a choice has none, and stays absent. */
export function addKey(
  editor: Editor,
  node: FieldNode,
  key: string,
): FieldNode {
  const field = node.child(key)
  node.drawing.showKey(key)
  field.errors.setVisibility(false)
  editor.edit(field, (change) => {
    if (field.value !== undefined) return
    const { shape, descriptor, env } = field
    const hasBlank =
      !shape.choices &&
      !descriptor.ui.options &&
      /string|array|object|null/.test(descriptor.kind)
    const isConstant = shape.choices?.length === 1 && !shape.isConsent
    const hasDefault =
      env.settings.fillsDefaults && shape.keywords.default !== undefined
    // An entry is only drawn while it has a value.
    if (hasBlank || isConstant || hasDefault || descriptor.role === 'entry')
      place(field, startedByUser(blankOf(field)), change)
    else if (!isContainer(node.value)) create(node, change, key)
    offerTypes(field, change)
  })
  reveal(field)
  return field
}

export function unsetKey(editor: Editor, field: FieldNode): void {
  const parent = field.parent!
  editor.edit(field, (change) => {
    resetForRemoval(field, change)
    if (field.value !== undefined) change.put(field, clearedByUser())
  })
  parent.drawing.hideKey(field.key as string)
  parent.refreshSelf()
}
