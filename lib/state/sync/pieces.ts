import { isProxy, isReactive, isShallow, reactive, toRaw } from 'vue'
import {
  isContainer,
  MAX_DEPTH,
  own,
  type Container,
  type JsonObject,
  type Key,
} from '../../core/json'
import { isVueRef } from '../value/raw'

/** An object with more keys than this is subscribed to in several pieces. */
export const PIECE_SIZE = 300

/** A part of the value that is subscribed to in one go: one list, one object, or some of an object's keys. */
export interface Piece {
  /** A long list is held weakly: with `immutable`, each keystroke leaves a copy of it behind. */
  container: object | WeakRef<object>
  /** Only the values of these keys. Empty: only the set of keys. */
  keys?: readonly Key[]
  /** How many values it stands for. */
  size: number
}

/** Reads a piece through Vue's proxy, so that the running effect subscribes to it. */
export function readPiece({ container: held, keys }: Piece): void {
  const container = held instanceof WeakRef ? (held.deref() ?? []) : held
  // Asking for an iterator subscribes to all items.
  if (Array.isArray(container)) return void container.values()
  if (!keys?.length && isProxy(container)) Reflect.ownKeys(container)
  for (const key of keys ?? Object.keys(toRaw(container)))
    void (container as JsonObject)[key]
}

/** What a container's proxy would give for one of its raw values. */
function wrapperFor(container: Container): (raw: unknown) => unknown {
  const isDeep = isReactive(container) && !isShallow(container)
  return (raw) =>
    isDeep && isContainer(raw) && !isVueRef(raw) ? reactive(raw) : raw
}

/** The pieces of some keys of an object or list, and of all that they hold. */
export function* piecesOfKeys(
  container: Container,
  keys: readonly Key[],
  seen: WeakSet<object>,
  depth = 0,
): Generator<Piece> {
  const wrap = wrapperFor(container)
  for (let start = 0; start < keys.length; start += PIECE_SIZE) {
    const some = keys.slice(start, start + PIECE_SIZE)
    yield { container, keys: some, size: some.length }
    for (const key of some)
      yield* piecesOf(wrap(own(toRaw(container), key)), seen, depth + 1)
  }
}

/** The pieces of a value, from its start, leaving out the objects in `seen`. */
export function* piecesOf(
  value: unknown,
  seen: WeakSet<object>,
  depth = 0,
): Generator<Piece> {
  if (!isContainer(value) || depth > MAX_DEPTH) return
  const raw = Object.hasOwn(value, '__v_raw') ? value : toRaw(value)
  if (seen.has(raw)) return
  seen.add(raw)
  if (isVueRef(raw)) {
    yield { container: raw, keys: ['value'], size: 1 }
    return yield* piecesOf(raw.value, seen, depth)
  }
  const keys = Array.isArray(raw) ? undefined : Object.keys(raw)
  if (keys && keys.length > PIECE_SIZE) {
    yield* piecesOfKeys(value, keys.slice(0, PIECE_SIZE), seen, depth)
    // Subscribing to the set of a wide object's keys is slow, so it waits, and fills a turn of its own.
    yield { container: value, keys: [], size: PIECE_SIZE }
    return yield* piecesOfKeys(value, Object.keys(raw), seen, depth)
  }
  const isLong = Array.isArray(raw) && raw.length > PIECE_SIZE
  yield {
    container: isLong ? new WeakRef(value) : value,
    size: 1 + (keys?.length ?? 0),
  }
  const wrap = wrapperFor(value)
  // A copy, which stays put if rows move before the end is reached.
  const unseen = (Array.isArray(raw) ? raw : Object.values(raw)).filter(
    (inner) => isContainer(inner) && !seen.has(inner),
  )
  for (const inner of unseen) yield* piecesOf(wrap(inner), seen, depth + 1)
}
