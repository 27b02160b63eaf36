import { deepEqual, isContainer, keysOf, own, setOwn, typeOf } from '../json'
import type { JsonObject } from '../json'
import { isKindOf } from './fit'
import { outlineOf } from './outline'
import type { Shape } from './shape'

function canHold(shape: Shape, key: string, value: unknown): boolean {
  const child = outlineOf(shape.child(key))
  if (child.never || shape.ruledOut.has(key)) return false
  // A text box can show a stray number, but neither can show an object.
  const bothPlain = !isContainer(value) && !/object|array/.test(`${child.type}`)
  return bothPlain || isKindOf(child, value) || typeOf(value) === 'null'
}

/**
 * The object that a union holds after a switch: what the new branch held when it
 * was left, the keys that both branches declare, and the new branch's constants.
 */
export function carryKeys(
  from: Shape,
  to: Shape,
  current: unknown,
  remembered: unknown,
): JsonObject {
  const result: JsonObject = {}
  const isShared = (key: string): boolean =>
    from.fields.has(key) && to.fields.has(key)
  const isStray = (key: string): boolean =>
    !from.fields.has(key) && !from.isMap && !to.isClosed

  for (const key of keysOf(current)) {
    const value = own(current, key)
    const wasConstant = outlineOf(from.child(key)).choices?.length === 1
    if (
      to.fields.has(key)
        ? !wasConstant && canHold(to, key, value)
        : isStray(key)
    )
      setOwn(result, key, value)
  }
  for (const key of keysOf(remembered)) {
    const wasCleared =
      isShared(key) &&
      own(current, key) === undefined &&
      canHold(from, key, own(remembered, key))
    if (own(result, key) === undefined && !wasCleared)
      setOwn(result, key, own(remembered, key))
  }
  for (const key of to.fields) {
    const child = outlineOf(to.child(key))
    const isTag = to.unions.some(({ tag }) => tag === key)
    const values = child.choices?.map(({ value }) => value) ?? []
    const isSet = values.some((value) => deepEqual(value, own(result, key)))
    if (
      values.length &&
      !isSet &&
      (isTag || (values.length === 1 && !child.isConsent))
    )
      setOwn(result, key, values[0])
  }
  return result
}
