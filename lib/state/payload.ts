import {
  clone,
  isObject,
  keysOf,
  own,
  setOwn,
  type JsonObject,
} from '../core/json'
import type { Spot } from './spot'

/** `value` must be a copy: the app's functions may do with it what they like. */
export function serialize(
  spot: Spot,
  value: unknown,
  parent?: unknown,
): unknown {
  let payload = value
  if (Array.isArray(value))
    payload = value.map((item, index) =>
      serialize(spot.at(index, item), item, value),
    )
  else if (isObject(value)) {
    const object: JsonObject = (payload = {})
    for (const key of keysOf(value)) {
      const inner = spot.at(key, value[key])
      const result = serialize(inner, value[key], value)
      if (inner.ui.serialize && isObject(result))
        for (const name of keysOf(result)) setOwn(object, name, result[name])
      else setOwn(object, key, result)
    }
  }
  return spot.ui.serialize && value !== undefined && value !== null
    ? spot.ui.serialize(payload, (parent ?? value) as JsonObject)
    : payload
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
  spot: Spot,
  payload: unknown,
  current: unknown,
): unknown {
  const read = (key: string | number, old?: unknown): unknown => {
    const sent = own(payload, key)
    const convert = spot.at(key, sent).ui.deserialize
    const value = convert ? convert(sent, payload as JsonObject) : sent
    return isBlank(value) ? old : deserialize(spot.at(key, value), value, old)
  }
  if (Array.isArray(payload))
    return payload.map((_, index) => read(index) ?? null)
  if (!isObject(payload)) return payload
  const { fields, isMap } = spot.shape
  const result: JsonObject = isObject(current) ? clone(current) : {}
  for (const key of new Set([...fields, ...(isMap ? keysOf(payload) : [])]))
    setOwn(result, key, read(key, own(result, key)))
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
