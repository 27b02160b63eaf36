import {
  deepEqual,
  includesValue,
  isObject,
  keysOf,
  own,
  sameItems,
  setOwn,
  type JsonObject,
} from '../../json'
import { isKindOf } from './fit'
import { admits } from '../resolve/admits'
import { outlineOf } from '../resolve/outline'
import type { Resolver } from '../resolve/Resolver'
import type { Shape } from '../resolve/shape'
import type { Schema } from '../types'

const saysSomething = (schema: Schema): boolean =>
  !!schema.never || Object.keys({ ...schema.raw, ...schema.checks }).length > 0

/** Whether both shapes say the same about a key, so that a switch is none of its business. */
function isAlike(from: Shape, to: Shape, key: string): boolean {
  if (from.fields.has(key) !== to.fields.has(key) || to.ruledOut.has(key))
    return false
  // The entries of a plain map are that branch's content, not strangers passing through.
  if (!from.fields.has(key) && !from.fields.size !== !to.fields.size)
    return false
  const [before, after] = [from, to].map((shape) =>
    shape.child(key).filter(saysSomething),
  )
  return sameItems(
    before,
    after,
    (a, b) =>
      a === b ||
      deepEqual([a.raw, a.checks, a.never], [b.raw, b.checks, b.never]),
  )
}

/** What a key holds when the two shapes declare it differently. */
function carryValue(
  resolver: Resolver,
  from: Shape,
  to: Shape,
  key: string,
  value: unknown,
  remembered: unknown,
): unknown {
  const [before, after] = [from.child(key), to.child(key)]
  const target = outlineOf(after)

  if (!to.fields.has(key) || !from.fields.has(key))
    return to.fields.has(key) ? (value ?? remembered) : remembered
  if (value === undefined || outlineOf(before).choices?.length === 1)
    return remembered
  if (isObject(value) && isKindOf(target, value) && !target.choices) {
    const inner = carryKeys(
      resolver,
      resolver.resolve(before, value),
      resolver.resolve(after, remembered ?? value),
      value,
      remembered,
    )
    return keysOf(inner).length || !keysOf(value).length ? inner : remembered
  }
  if (after.every((schema) => resolver.matches(schema, value))) return value
  if (remembered !== undefined) return remembered
  // A list of choices loses only those that went, and a row only what it can no longer hold.
  const items = resolver.resolve(after, value).child(0)
  if (
    Array.isArray(value) &&
    admits(resolver, after, value) &&
    !target.tupleLength
  ) {
    const earlier = resolver.resolve(before, value).child(0)
    const kept = value
      .filter((item) => admits(resolver, items, item))
      .map((row) =>
        isObject(row) && !items.every((schema) => resolver.matches(schema, row))
          ? carryKeys(
              resolver,
              resolver.resolve(earlier, row),
              resolver.resolve(items, row),
              row,
              undefined,
            )
          : row,
      )
    const isChoices = !!resolver.resolve(items, undefined).choices
    return kept.length === value.length || (isChoices && kept.length)
      ? kept
      : undefined
  }
  return admits(resolver, after, value) && isKindOf(target, value)
    ? value
    : undefined
}

/**
 * The object that a union holds after a switch: the keys that both branches declare,
 * what the new branch held when it was left, and the new branch's constants.
 */
export function carryKeys(
  resolver: Resolver,
  from: Shape,
  to: Shape,
  current: unknown,
  remembered: unknown,
): JsonObject {
  const result: JsonObject = {}
  for (const key of new Set([
    ...keysOf(current),
    ...keysOf(remembered),
    ...to.fields,
  ])) {
    const [value, earlier] = [own(current, key), own(remembered, key)]
    if (isObject(current) && isAlike(from, to, key)) {
      setOwn(result, key, value)
      continue
    }
    const carried = carryValue(resolver, from, to, key, value, earlier)
    const child = outlineOf(to.child(key))
    const values = child.choices?.map((choice) => choice.value) ?? []
    const isFixed =
      to.unions.some(({ tag }) => tag === key) ||
      (values.length === 1 && !child.isConsent && !isAlike(from, to, key))
    const isSet = !values.length || includesValue(values, carried)
    setOwn(
      result,
      key,
      isFixed && !isSet && to.fields.has(key) ? values[0] : carried,
    )
  }
  return result
}
