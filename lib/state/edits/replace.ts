import {
  deepEqual,
  isContainer,
  isObject,
  keysOf,
  own,
  setOwn,
  type Container,
} from '../../core/json'
import { parsePointer, valueAt } from '../../core/pointer'
import type { FieldNode } from '../tree/FieldNode'
import type { Store } from '../value/Store'

export const isSameKind = (a: unknown, b: unknown): boolean =>
  isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b)

export const keysOrIndexes = (container: unknown): (string | number)[] =>
  Array.isArray(container) ? [...container.keys()] : keysOf(container)

/** Makes `target` hold what `next` holds. Values that are equal already keep their identity. */
export function overwrite(target: Container, next: unknown): void {
  for (const key of keysOf(target))
    if (own(next, key) === undefined) setOwn(target, key, undefined)
  for (const key of keysOrIndexes(next))
    if (!deepEqual(own(target, key), own(next, key)))
      setOwn(target, key, own(next, key))
  if (Array.isArray(target)) target.length = (next as unknown[]).length
}

/**
 * Writes `next` into `current` and returns it, or returns `next` where that is not allowed.
 * Below `levels`, objects are replaced: they may be the app's own, picked from elsewhere.
 */
export function graft(
  store: Store,
  current: unknown,
  next: unknown,
  levels: number,
): unknown {
  if (
    current === next ||
    !levels ||
    !isSameKind(current, next) ||
    store.isLocked(current as Container)
  )
    return next
  if (levels > 1)
    for (const key of keysOrIndexes(next))
      if (own(current, key) !== own(next, key))
        graft(store, store.read(current, key), own(next, key), levels - 1)
  store.write(current as Container, (target) => overwrite(target, next))
  return current
}

/** Takes the keys that the user has cleared out of a freshly filled copy. Returns whether it still adds anything. */
export function withoutCleared(filled: unknown, root: FieldNode): boolean {
  let isChanged = false
  root.walk(({ memory, value, view, key }) => {
    if (!memory?.isCleared || value !== undefined) return
    const holder = valueAt(filled, parsePointer(view.path).slice(0, -1))
    if (!isObject(holder) || own(holder, key) === undefined) return
    setOwn(holder, key, undefined)
    isChanged = true
  })
  return !isChanged || !deepEqual(filled, root.value)
}
