import {
  deepEqual,
  isSameKind,
  keysOrIndexes,
  own,
  type Key,
} from '../../core/json'
import type { Marked } from '../value/marks'

export interface Assignment extends Marked {
  /** For a key that returns to an object: its index among the keys. */
  position?: number
}

/** Changes to an object or list: a new value for some keys, and changes inside others. */
export type Patch = Map<Key, Assignment | Patch>

/**
 * What turns `current` into `next`. Values that are equal already are left alone. Unless `isDeep`,
 * objects inside are replaced rather than written to: they may be the app's own, picked from elsewhere.
 */
export function diff(
  current: unknown,
  next: unknown,
  markAs: (value: unknown, key: Key) => Marked,
  isDeep = false,
): Patch {
  const patch: Patch = new Map()
  for (const key of new Set([
    ...keysOrIndexes(current),
    ...keysOrIndexes(next),
  ])) {
    const [before, after] = [own(current, key), own(next, key)]
    if (before === after) continue
    if (isDeep && isSameKind(before, after)) {
      const inner = diff(before, after, markAs, true)
      if (inner.size) patch.set(key, inner)
    } else if (!deepEqual(before, after)) patch.set(key, markAs(after, key))
  }
  return patch
}
