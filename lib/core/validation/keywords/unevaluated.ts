import {
  isContainer,
  keysOrIndexes,
  own,
  type Container,
  type JsonObject,
  type Key,
} from '../../json'
import { declaresKey } from '../../schema/patterns'
import type { Schema } from '../../schema/types'

/** Whether the value passes a schema, or with `key`, whether its item there does. */
type Passes = (schema: Schema, key?: Key) => boolean

/** A key that is still to be checked against a schema, or a failure that needs no check. */
export type Unevaluated =
  { key: Key; schema: Schema } | { keyword: string; params: JsonObject }

/** A failed part that had to pass still counts, or one typo would flag all its keys. */
function appliedBy(
  schema: Schema,
  value: Container,
  passes: Passes,
): (Schema | undefined)[] {
  const { refs = [], allOf = [], unions = [], dependents = [] } = schema
  return [
    ...refs,
    ...allOf,
    ...unions.flatMap(({ branches }) =>
      branches.filter((branch) => passes(branch)),
    ),
    ...dependents.map(({ key, schema }) =>
      Array.isArray(value) || own(value, key) === undefined
        ? undefined
        : schema,
    ),
    ...(!schema.if
      ? []
      : passes(schema.if)
        ? [schema.if, schema.then]
        : [schema.else]),
  ]
}

const evaluates = (schema: Schema, key: Key, passes: Passes): unknown =>
  typeof key === 'number'
    ? (schema.items ??
      schema.prefixItems?.[key] ??
      (schema.contains && passes(schema.contains, key)))
    : schema.additionalProperties || declaresKey(schema, key)

/** What is left for a schema's `unevaluatedProperties` or `unevaluatedItems`. */
export function unevaluatedIn(
  schema: Schema,
  value: unknown,
  passes: Passes,
): Unevaluated[] {
  const keyword = Array.isArray(value)
    ? 'unevaluatedItems'
    : 'unevaluatedProperties'
  const rest = schema[keyword]
  if (!rest || !isContainer(value)) return []
  let keys = keysOrIndexes(value)
  const parts = new Set([schema])
  for (const part of parts) {
    keys = keys.filter((key) => !evaluates(part, key, passes))
    if (!keys.length || (part !== schema && part[keyword])) return []
    for (const applied of appliedBy(part, value, passes))
      if (applied) parts.add(applied)
  }
  if (rest.never) {
    if (!Array.isArray(value))
      return keys.map((key) => ({
        keyword,
        params: { unevaluatedProperty: key },
      }))
    // Items left over at the end make the list too long. Those between matches of `contains` are each at fault.
    const limit = value.length - keys.length
    if (keys[0] === limit) return [{ keyword, params: { limit } }]
  }
  return keys.map((key) => ({ key, schema: rest }))
}
