import { clone, deepEqual, isObject, own } from '../../core/json'
import { outlineOf } from '../../core/schema/resolve/outline'
import type { FieldNode } from '../tree/FieldNode'
import { clearedByUser, startedByUser } from '../value/marks'
import type { Editor } from './Editor'
import { blankOf, create, emptyOf, offerTypes, place } from './parents'
import type { Transaction } from './Transaction'

/** Creates an absent object or tuple, and unfolds it. */
export function addValue(editor: Editor, node: FieldNode): void {
  editor.edit(node, (change) => create(node, change))
  node.errors.setVisibility(false)
}

export function resetForRemoval(node: FieldNode, change: Transaction): void {
  node.walk((one) => one.memory.isEmpty || change.keepMemory(one))
  node.reset('removal')
}

/** Takes a whole value away: an optional object, or one that does not fit its field. */
export function removeValue(editor: Editor, node: FieldNode): void {
  const { role, required, shape } = node.descriptor
  const needsObject =
    (required || role !== 'property') &&
    shape.type === 'object' &&
    !shape.nullable
  const staysBlank = needsObject || role === 'slot'
  editor.edit(
    node,
    (change) => {
      resetForRemoval(node, change)
      if (staysBlank) place(node, startedByUser(blankOf(node)), change)
      else if (node.value !== undefined)
        change.put(node, clearedByUser(emptyOf(node)))
    },
    { prunes: !staysBlank },
  )
}

export const suggestedKeys = ({ shape, value }: FieldNode): string[] =>
  outlineOf(shape.parts.flatMap((part) => part.propertyNames ?? []))
    .choices?.map((choice) => `${choice.value}`)
    .filter((key) => own(value, key) === undefined) ?? []

function freeKey(node: FieldNode): string {
  const isFree = (key: string): boolean =>
    own(node.value, key) === undefined && !node.shape.fields.has(key)
  let key = suggestedKeys(node).find(isFree) ?? 'key'
  for (let number = 2; !isFree(key); number++) key = `key${number}`
  return key
}

function startEntry(entry: FieldNode, change: Transaction): void {
  // A key that no schema allows yet starts as text, until its name tells more.
  const { never } = entry.env.schema.resolver.resolve(entry.declared, undefined)
  const blank = never ? '' : blankOf(entry)
  change.note(entry, { blank: clone(blank) })
  place(entry, startedByUser(blank), change)
  offerTypes(entry, change)
}

export function addEntry(editor: Editor, node: FieldNode): FieldNode {
  const key = freeKey(node)
  node.children.delete(key)
  const entry = node.child(key)
  entry.errors.setVisibility(false)
  entry.drawing.setCollapsed(false)
  node.drawing.showKey(key)
  editor.edit(node, (change) => startEntry(entry, change))
  return entry
}

export function removeEntry(editor: Editor, entry: FieldNode): void {
  const [parent, key] = [entry.parent!, entry.key as string]
  editor.edit(
    parent,
    (change) => {
      resetForRemoval(entry, change)
      change.setKey(parent, key, clearedByUser())
      parent.children.delete(key)
    },
    { prunes: true },
  )
}

/** Returns `false`, and changes nothing, if the key is taken. */
export function renameEntry(
  editor: Editor,
  entry: FieldNode,
  key: string,
): boolean {
  const [parent, old] = [entry.parent!, entry.key as string]
  if (key === old || !entry.isAttached || !isObject(parent.value)) return true
  if (own(parent.value, key) !== undefined) return false
  editor.edit(parent, (change) => {
    change.renameKey(parent, old, key)
    if (!deepEqual(entry.memory.notes.blank, entry.value)) return
    // Nothing was typed yet, so the entry takes the type that its new name asks for.
    change.keepMemory(entry)
    entry.memory.replacePicks(undefined)
    startEntry(entry, change)
  })
  return true
}
