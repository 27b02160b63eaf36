import { cached } from '../../memo'
import { isNames } from '../link/checks'
import type { Schema } from '../types'

const saysNothing = ({ raw, never }: Schema): boolean =>
  !never && !Object.keys(raw).length

export const allowsNothing = (schema: Schema): boolean =>
  !!schema.never || (!!schema.not && saysNothing(schema.not))

export const requiredBy = ({ checks }: Schema): string[] =>
  isNames(checks.required) ? checks.required : []

/** Keys ruled out by `not: { required: [key] }`, alone or in an `anyOf`. */
function ruledOutBy({ not }: Schema): string[] {
  if (!not) return []
  const only = (schema: Schema, keyword: string): boolean =>
    Object.keys(schema.raw).join() === keyword
  return (only(not, 'anyOf') ? (not.unions?.[0].branches ?? []) : [not])
    .filter((one) => only(one, 'required') && requiredBy(one).length === 1)
    .flatMap(requiredBy)
}

export function forbiddenKeys(parts: readonly Schema[]): Set<string> {
  const forbidden = new Set(parts.flatMap(ruledOutBy))
  for (const { properties } of parts)
    properties?.forEach((property, key) => {
      if (allowsNothing(property)) forbidden.add(key)
    })
  return forbidden
}

/** The parts in the order of the schema's text: a base named before `properties` comes first. */
function inWrittenOrder(parts: readonly Schema[]): Schema[] {
  const waiting = new Set(parts)
  const ordered: Schema[] = []
  const place = (schema: Schema, depth: number): void => {
    const part = schema.drawn ?? schema
    if (depth > 100 || !waiting.delete(part)) return
    const keywords = Object.keys(part.raw)
    const own = keywords.indexOf('properties')
    const basesFirst =
      own < 0 ||
      keywords.slice(0, own).some((key) => /^(\$ref|allOf)$/.test(key))
    if (!basesFirst) ordered.push(part)
    for (const base of [...(part.refs ?? []), ...(part.allOf ?? [])])
      place(base, depth + 1)
    if (basesFirst) ordered.push(part)
  }
  for (const part of parts) place(part, 0)
  return ordered
}

/** The declared keys. One that a condition adds follows the key that the condition asks about. */
export function orderedKeys(
  parts: readonly Schema[],
  triggers: ReadonlyMap<Schema, string | undefined>,
): Set<string> {
  if (parts.length === 1) return new Set(parts[0].properties?.keys())
  const seen = new Set<string>()
  const followers = new Map<string | undefined, string[]>()
  for (const part of inWrittenOrder(parts)) {
    if (!part.properties) continue
    const trigger = triggers.get(part)
    const after = seen.has(trigger!) ? trigger : undefined
    const keys = cached(followers, after, () => [])
    for (const key of part.properties.keys())
      if (seen.size < seen.add(key).size) keys.push(key)
  }
  if (followers.size < 2) return seen
  const from = (key?: string): string[] =>
    followers.get(key)?.flatMap((next) => [next, ...from(next)]) ?? []
  return new Set(from())
}
