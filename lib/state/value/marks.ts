import {
  isContainer,
  isObject,
  keysOf,
  keysOrIndexes,
  own,
  setOwn,
  type JsonObject,
  type Key,
} from '../../core/json'
import type { ClearedKeys } from '../../core/schema/defaults/Filler'

/** Who wrote a value and its parts. A value without a mark is the user's: it was loaded or typed. */
export interface Mark extends ClearedKeys {
  /** The form wrote it, as a default or a constant. */
  isFilled?: boolean
  /** The plain value that the form wrote. The mark is void once another stands there. */
  value?: unknown
  inside?: Map<Key, Mark>
}

/** A value with the mark that travels with it. `undefined` stands for a missing key. */
export interface Marked {
  value: unknown
  mark?: Mark
}

export const byUser = (value: unknown): Marked => ({ value })

/** The user has emptied the field, so it gets no default again. */
export const clearedByUser = (value?: unknown): Marked => ({
  value,
  mark: { isCleared: true },
})

export function byForm(value: unknown): Marked {
  if (value === undefined) return { value }
  if (!isContainer(value)) return { value, mark: { isFilled: true, value } }
  const inside = new Map(
    keysOrIndexes(value).map((key) => [key, byForm(own(value, key)).mark!]),
  )
  return { value, mark: { isFilled: true, inside } }
}

/** A new row, entry or object: the user asked for it, and the form filled it in. */
export function startedByUser(value: unknown): Marked {
  const { mark } = byForm(value)
  return { value, mark: isContainer(value) ? { inside: mark!.inside } : mark }
}

/** Whether a value is, all of it, as the form wrote it. */
export function isFilled({ value, mark }: Marked): boolean {
  if (!mark?.isFilled) return false
  if (!isContainer(value)) return !mark.inside && mark.value === value
  const keys = keysOrIndexes(value)
  return (
    keys.length === mark.inside?.size &&
    keys.every((key) =>
      isFilled({ value: own(value, key), mark: mark.inside!.get(key) }),
    )
  )
}

/** An object without the keys that the form filled, at any depth, so that they can be filled anew. */
export function usersPart({ value, mark }: Marked): unknown {
  if (isFilled({ value, mark })) return isObject(value) ? {} : undefined
  if (!isContainer(value) || !mark?.inside) return value
  // A list has no holes, so a row stays whoever wrote it.
  if (Array.isArray(value))
    return value.map(
      (row, index) =>
        usersPart({ value: row, mark: mark.inside!.get(index) }) ?? row,
    )
  const part: JsonObject = {}
  for (const key of keysOf(value)) {
    const inner = { value: value[key], mark: mark.inside.get(key) }
    if (!isFilled(inner)) setOwn(part, key, usersPart(inner))
  }
  return part
}

/** Marks as the form's what `filled` has and `given` has not. `earlier` says what the user had cleared. */
export function filledOver(
  given: unknown,
  filled: unknown,
  earlier?: Mark,
): Marked {
  if (given === undefined)
    return filled === undefined
      ? { value: filled, mark: clearedIn(earlier) }
      : byForm(filled)
  if (!isContainer(filled)) return { value: filled }
  const inside = new Map<Key, Mark>()
  for (const key of new Set([
    ...keysOrIndexes(filled),
    ...(earlier?.inside?.keys() ?? []),
  ])) {
    const { mark } = filledOver(
      own(given, key),
      own(filled, key),
      earlier?.inside?.get(key),
    )
    if (mark) inside.set(key, mark)
  }
  return { value: filled, mark: { inside } }
}

export const copyMark = (mark: Mark | undefined): Mark | undefined =>
  mark && {
    ...mark,
    inside:
      mark.inside &&
      new Map(
        Array.from(mark.inside, ([key, inner]) => [key, copyMark(inner)!]),
      ),
  }

/** Only what the user cleared, which outlives the object around it. */
export function clearedIn(mark: Mark | undefined): Mark | undefined {
  const inside = new Map<Key, Mark>()
  mark?.inside?.forEach((inner, key) => {
    const kept = typeof key === 'string' && clearedIn(inner)
    if (kept) inside.set(key, kept)
  })
  if (inside.size) return { isCleared: mark!.isCleared, inside }
  return mark?.isCleared ? { isCleared: true } : undefined
}

/** The marks that are left once the app has merged `patch` into the value. */
export function afterMerge(
  mark: Mark | undefined,
  patch: unknown,
): Mark | undefined {
  if (!mark?.inside || !isObject(patch)) return
  const inside = new Map(mark.inside)
  for (const key of keysOf(patch)) {
    const kept = afterMerge(inside.get(key), patch[key])
    if (kept) inside.set(key, kept)
    else inside.delete(key)
  }
  return { inside }
}
