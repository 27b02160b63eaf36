import { cached } from '../../memo'
import { createSchema, isPlain, type Schema } from '../../schema/types'
import type { Call } from './calls'

/** Ajv writes one function per unit. Past this many properties it is slow to compile and to run. */
export const MAX_INLINE_PROPERTIES = 32
const MIN_SHARED = 3

/**
 * Splits the properties of a wide object into calls. Fields with the same checks
 * share one compiled unit, and the others are compiled a few at a time.
 */
export function splitProperties(
  properties: Map<string, Schema>,
  canShare: (schema: Schema) => boolean,
): Call[] {
  const groups = new Map<unknown, string[]>()
  properties.forEach((schema, key) => {
    const { types, checks, never, orNull } = schema
    const sameness =
      isPlain(schema) && canShare(schema)
        ? JSON.stringify([types, checks, never, orNull])
        : schema
    cached(groups, sameness, () => []).push(key)
  })
  const calls: Call[] = []
  let chunk: Map<string, Schema> | undefined
  for (const keys of groups.values()) {
    if (keys.length >= MIN_SHARED)
      calls.push({ kind: 'keys', schema: properties.get(keys[0])!, keys })
    else
      for (const key of keys) {
        if (!chunk || chunk.size === MAX_INLINE_PROPERTIES) {
          const { location } = properties.get(key)!
          calls.push({
            kind: 'schema',
            schema: createSchema({ location, properties: (chunk = new Map()) }),
          })
        }
        chunk.set(key, properties.get(key)!)
      }
  }
  return calls
}

const MAX_INLINE_PARTS = 24

/** A long `allOf` as calls of a few parts each. `undefined` for a short one. */
export function splitParts(parts: Schema[]): Call[] | undefined {
  if (parts.length <= MAX_INLINE_PARTS) return
  const calls: Call[] = []
  for (let start = 0; start < parts.length; start += MAX_INLINE_PARTS) {
    const allOf = parts.slice(start, start + MAX_INLINE_PARTS)
    calls.push({
      kind: 'schema',
      schema: createSchema({ location: allOf[0].location, allOf }),
    })
  }
  return calls
}
