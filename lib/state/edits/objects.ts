import {
  clone,
  deepEqual,
  isObject,
  keysOf,
  own,
  setOwn,
  type JsonObject,
} from '../../core/json'
import { outlineOf } from '../../core/schema/resolve/outline'
import type { FieldNode } from '../tree/FieldNode'
import { clearValue, edit } from './edit'
import { blankOf, create, place } from './parents'

/** Creates an absent object or tuple, and unfolds it. */
export function addValue(node: FieldNode): void {
  edit(node, (change) => create(node, change))
  node.reveals = false
}

/** Takes a whole value away: an optional object, or one that does not fit its field. */
export function removeValue(node: FieldNode): void {
  const { role, required, shape } = node.view
  node.walk((one) => {
    one.memory = one.draft = undefined
    one.isOpened = one.isTouched = false
    one.valueSignal.notify()
  })
  const needsObject =
    (required || role !== 'property') &&
    shape.type === 'object' &&
    !shape.nullable
  if (needsObject || role === 'slot')
    edit(node, (change) => place(node, blankOf(node), change))
  else clearValue(node)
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

/** A key that no schema allows yet starts as text, until its name tells more. */
function startOfEntry(entry: FieldNode): unknown {
  return entry.shape.never ? '' : blankOf(entry)
}

export function addEntry(node: FieldNode): FieldNode {
  const key = freeKey(node)
  node.children?.delete(key)
  const entry = node.child(key)
  entry.reveals = false
  edit(node, (change) => {
    const start = startOfEntry(entry)
    place(entry, start, change)
    entry.memory = { blank: clone(start) }
  })
  return entry
}

export function removeEntry(entry: FieldNode): void {
  const [parent, key] = [entry.parent!, entry.key as string]
  edit(
    parent,
    (change) => {
      change.set(parent, key, undefined)
      parent.children!.delete(key)
    },
    { prunes: true },
  )
}

/** Returns `false`, and changes nothing, if the key is taken. */
export function renameEntry(entry: FieldNode, key: string): boolean {
  const [parent, old] = [entry.parent!, entry.key as string]
  if (key === old || !entry.isAttached || !isObject(parent.value)) return true
  if (own(parent.value, key) !== undefined) return false
  edit(parent, (change) => {
    const keys = keysOf(parent.value)
    // Keys are kept in the order written, so those after it are written again.
    const moved = keys
      .slice(keys.indexOf(old))
      .map((one) => [one, own(parent.value, one)] as const)
    change.mutate<JsonObject>(parent, (object) => {
      for (const [one] of moved) setOwn(object, one, undefined)
      for (const [one, value] of moved)
        setOwn(object, one === old ? key : one, value)
    })
    for (const [one] of moved) change.cover(parent, one === old ? key : one)
    parent.entryOrder = parent.view.extra.map((one) =>
      one === old ? key : one,
    )
    parent.children!.delete(old)
    parent.children!.set((entry.key = key), entry)
    if (parent.flagged?.has(old)) parent.flagged.add(key)

    const { memory } = entry
    if (!memory || !deepEqual(memory.blank, entry.value)) return
    // Nothing was typed yet, so the entry takes the type that its new name asks for.
    entry.picks = undefined
    entry.shape = entry.form.model.resolver.resolve(entry.declared, undefined)
    memory.blank = startOfEntry(entry)
    change.put(entry, clone(memory.blank))
  })
  return true
}
