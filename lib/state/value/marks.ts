import {
  isContainer,
  isObject,
  keysOf,
  keysOrIndexes,
  own,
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
