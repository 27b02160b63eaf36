import { isObject } from '../json/objects'

/** Equality of JSON values, whatever the order of their keys. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((row, i) => isEqual(row, b[i]))
  if (!isObject(a) || !isObject(b)) return false
  const keys = Object.keys(a)
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key]))
  )
}

export const isEqualInOrder = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a) === JSON.stringify(b)

/** The same text for equal values. */
export const fingerprint = (value: unknown): string =>
  JSON.stringify(value, (_key, part: unknown) =>
    isObject(part)
      ? Object.fromEntries(
          Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)),
        )
      : part,
  ) ?? ''

/** How many fields were changed, set or unset. A list of another length is not a matter of fields. */
export function changedFields(a: unknown, b: unknown): number {
  const sum = (counts: number[]) => counts.reduce((x, y) => x + y, 0)
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length
      ? sum(a.map((row, i) => changedFields(row, b[i])))
      : Infinity
  if (!isObject(a) || !isObject(b)) return a === b ? 0 : 1
  return sum(
    Object.keys({ ...a, ...b }).map((key) =>
      Object.hasOwn(a, key) && Object.hasOwn(b, key)
        ? changedFields(a[key], b[key])
        : 1,
    ),
  )
}
