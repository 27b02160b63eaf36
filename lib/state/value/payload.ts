import {
  clone,
  isObject,
  keysOf,
  own,
  setOwn,
  type JsonObject,
} from '../../core/json'
import { dropUnfitPicks, type Picks } from '../../core/schema/resolve/Resolver'
import type { SchemaCursor } from '../uiSchema/SchemaCursor'

/** `value` must be a copy: the app's functions may do with it what they like. */
export function serialize(
  cursor: SchemaCursor,
  value: unknown,
  parent?: unknown,
): unknown {
  let payload = value
  if (Array.isArray(value))
    payload = value.map((item, index) =>
      serialize(cursor.at(index, item), item, value),
    )
  else if (isObject(value)) {
    const object: JsonObject = (payload = {})
    for (const key of keysOf(value)) {
      const inner = cursor.at(key, value[key])
      const result = serialize(inner, value[key], value)
      if (inner.ui.serialize && isObject(result))
        for (const name of keysOf(result)) setOwn(object, name, result[name])
      else setOwn(object, key, result)
    }
  }
  return cursor.ui.serialize && value !== undefined && value !== null
    ? cursor.ui.serialize(payload, (parent ?? value) as JsonObject)
    : payload
}

/** A copy without the keys that no schema speaks of. An object that names no keys at all keeps what it holds. */
export function withoutExtraKeys(
  cursor: SchemaCursor,
  value: unknown,
): unknown {
  const inner = (key: string | number): unknown =>
    withoutExtraKeys(cursor.at(key, own(value, key)), own(value, key))
  if (Array.isArray(value)) return value.map((_, index) => inner(index))
  if (!isObject(value)) return value
  const { shape } = cursor
  const isDeclared = (key: string): boolean => {
    const declared = shape.child(key)
    if (shape.fields.has(key) || shape.required.has(key)) return true
    return declared.length
      ? !declared.some(({ never }) => never)
      : !shape.fields.size
  }
  return Object.fromEntries(
    keysOf(value)
      .filter(isDeclared)
      .map((key) => [key, inner(key)]),
  )
}

/** A range read from two missing keys is no range. */
const isBlank = (value: unknown): boolean =>
  value === undefined ||
  Number.isNaN(value) ||
  (Array.isArray(value) &&
    value.length > 0 &&
    value.every((item) => item === undefined))

/** `current` with the declared fields of a payload written over it. */
export function deserialize(
  cursor: SchemaCursor,
  payload: unknown,
  current: unknown,
): unknown {
  const read = (here: SchemaCursor, key: string | number): unknown => {
    const sent = own(payload, key)
    const convert = here.at(key, sent).ui.deserialize
    const value = convert ? convert(sent, payload as JsonObject) : sent
    const old = Array.isArray(payload) ? undefined : own(current, key)
    return isBlank(value) ? old : deserialize(here.at(key, value), value, old)
  }
  if (Array.isArray(payload))
    return payload.map((_, index) => read(cursor, index) ?? null)
  if (!isObject(payload)) return payload

  const picks: Picks = new Map(cursor.chosen?.memory.picks)
  const before = cursor.holding(current ?? payload, picks).shape
  dropUnfitPicks(before, payload, picks)
  // Resolving picks anew where the payload has outweighed the current branch.
  cursor.holding(payload, picks)
  let here = cursor.holding(merge(current, payload), picks)
  const result: JsonObject = isObject(current) ? clone(current) : {}
  const written = new Set<string>()
  // A field that was just written can reveal others.
  for (
    let size = -1;
    size < written.size;
    here = cursor.holding(result, picks)
  ) {
    size = written.size
    const { fields, isMap } = here.shape
    for (const key of [...fields, ...(isMap ? keysOf(payload) : [])])
      if (written.size < written.add(key).size)
        setOwn(result, key, read(here, key))
  }
  // What only the old branch or condition declared would stay in the value unseen.
  for (const key of before.fields)
    if (!here.shape.fields.has(key) && own(payload, key) === undefined)
      setOwn(result, key, undefined)
  return result
}

/** Objects merge key by key; anything else, arrays too, is replaced. */
export function merge(current: unknown, patch: unknown): unknown {
  if (!isObject(current) || !isObject(patch)) return patch
  const result = { ...current }
  for (const key of keysOf(patch))
    setOwn(result, key, merge(own(current, key), patch[key]))
  return result
}
