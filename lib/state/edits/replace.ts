import {
  isContainer,
  keysOf,
  own,
  setOwn,
  type Container,
} from '../../core/json'
import type { Store } from '../value/store'

const isSameKind = (a: unknown, b: unknown): boolean =>
  isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b)

/**
 * Makes `current` hold what `next` holds, and returns it, so that objects keep
 * their identity. Where it may not be written to, `next` takes its place.
 */
export function graft(store: Store, current: unknown, next: unknown): unknown {
  if (
    current === next ||
    !isSameKind(current, next) ||
    store.isLocked(current as Container)
  )
    return next
  const keys = Array.isArray(next) ? [...next.keys()] : keysOf(next)
  const writes = keys.flatMap((key) => {
    const old = store.read(current, key)
    const value =
      own(current, key) === own(next, key)
        ? old
        : graft(store, old, own(next, key))
    return Object.is(value, old) ? [] : [[key, value] as const]
  })
  const gone = keysOf(current).filter((key) => own(next, key) === undefined)
  store.write(current as Container, (target) => {
    for (const key of gone) setOwn(target, key, undefined)
    for (const [key, value] of writes) setOwn(target, key, value)
    if (Array.isArray(target)) target.length = keys.length
  })
  return current
}
