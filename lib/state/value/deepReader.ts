import { isReactive, isShallow, reactive, toRaw } from 'vue'
import { isContainer, MAX_DEPTH, type JsonObject } from '../../core/json'
import { rawOf } from './raw'

function* itemsOf(list: unknown[]): Iterator<unknown> {
  // Asking for an iterator subscribes to all items. The copy stays put if rows move before the end.
  list.values()
  const isDeep = isReactive(list) && !isShallow(list)
  for (const item of [...toRaw(list)])
    yield isDeep && isContainer(item) ? reactive(item) : item
}

function* valuesOf(
  object: JsonObject,
  raw: object,
  room: number,
): Iterator<unknown> {
  let keys = Object.keys(raw)
  // Subscribing to the keys of a wide object is slow, so that waits for the next turn.
  if (keys.length > room) {
    for (const key of keys.slice(0, room)) yield object[key]
    keys = Object.keys(raw)
  }
  Reflect.ownKeys(object)
  for (const key of keys) yield object[key]
}

/** Reads values through Vue's proxies, so that the running effect subscribes to them. It can stop and go on. */
export class DeepReader {
  /** How many values it has read. */
  count = 0
  private readonly seen = new WeakSet<object>()
  private readonly open: { values: Iterator<unknown>; depth: number }[] = []

  get isDone(): boolean {
    return !this.open.length
  }

  /** Reads up to `room` values, of `start` or of what was left before. */
  read(room: number, start?: unknown): void {
    this.enter(start, 0, room)
    this.advance(room, 0)
  }

  /** Reads all of one value, and leaves the rest for later. */
  readWhole(value: unknown): void {
    const left = this.open.length
    this.enter(value, 0, Infinity)
    this.advance(Infinity, left)
  }

  private advance(room: number, left: number): void {
    while (room > 0 && this.open.length > left) {
      const { values, depth } = this.open.at(-1)!
      const { done, value } = values.next()
      if (done) this.open.pop()
      else {
        this.count++
        this.enter(value, depth + 1, --room)
      }
    }
  }

  private enter(value: unknown, depth: number, room: number): void {
    if (!isContainer(value) || depth > MAX_DEPTH) return
    const raw = rawOf(value)
    if (!isContainer(raw) || this.seen.has(raw)) return
    this.seen.add(raw)
    this.open.push({
      values: Array.isArray(value)
        ? itemsOf(value)
        : valuesOf(value, raw, room),
      depth,
    })
  }
}
