import { cached } from '../../memo'
import type { Schema } from '../types'

/**
 * The schemas that always apply with `declared`: themselves, their references
 * and their `allOf`, nearest first. Each appears once, and none that `seen` holds.
 */
export function partsOf(
  declared: readonly Schema[],
  seen = new Set<Schema>(),
): Schema[] {
  const parts: Schema[] = []
  const stack = declared.toReversed()
  for (let next; (next = stack.pop());) {
    const part = next.drawn ?? next
    if (seen.has(part)) continue
    seen.add(part)
    parts.push(part)
    if (part.allOf) stack.push(...part.allOf.toReversed())
    if (part.refs) stack.push(...part.refs)
  }
  return parts
}

export const idsOf = (schemas: readonly Schema[]): string =>
  schemas.map(({ id }) => id).join()

/** Finds, in their order, the parts that name a key or that speak of unnamed ones. */
export function indexByKey(
  parts: readonly Schema[],
): (key: string) => Schema[] {
  const open: Schema[] = []
  const byKey = new Map<string, Schema[]>()
  for (const part of parts)
    if (part.patternProperties ?? part.additionalProperties) {
      open.push(part)
      for (const found of byKey.values()) found.push(part)
    } else
      for (const key of part.properties?.keys() ?? [])
        cached(byKey, key, () => [...open]).push(part)
  return (key) => byKey.get(key) ?? open
}
