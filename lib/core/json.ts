export type JsonObject = Record<string, unknown>
export type Container = JsonObject | unknown[]
export type Key = string | number
export type JsonType =
  'string' | 'number' | 'integer' | 'boolean' | 'object' | 'array' | 'null'

/** The deepest value that the library opens. */
export const MAX_DEPTH = 100

export const isContainer = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null && !(value instanceof Date)

export const isObject = (value: unknown): value is JsonObject =>
  isContainer(value) && !Array.isArray(value)

export const isAbsent = (value: unknown): value is null | undefined =>
  value === undefined || value === null

export const toArray = <T>(value: T | readonly T[] | undefined): T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value as T]

export function typeOf(value: unknown): JsonType {
  if (isAbsent(value)) return 'null'
  if (isContainer(value)) return Array.isArray(value) ? 'array' : 'object'
  const type = typeof value
  return type === 'number' || type === 'boolean' ? type : 'string'
}

export const hasType = (value: unknown, type: JsonType): boolean =>
  type === 'integer' ? Number.isInteger(value) : typeOf(value) === type

/** Reads a key without seeing inherited members such as `constructor`. */
export const own = (container: unknown, key: string | number): unknown =>
  isContainer(container) && Object.hasOwn(container, key)
    ? (container as JsonObject)[key]
    : undefined

/** Writes a key, `__proto__` too, as plain data. `undefined` deletes it. */
export function setOwn(
  container: Container,
  key: string | number,
  value: unknown,
): void {
  const target = container as JsonObject
  if (value === undefined) {
    delete target[key]
    return
  }
  if (key === '__proto__' && !Object.hasOwn(target, key))
    Object.defineProperty(target, key, {
      writable: true,
      enumerable: true,
      configurable: true,
    })
  target[key] = value
}

/** The keys that JSON would keep. */
export const keysOf = (value: unknown): string[] =>
  isObject(value)
    ? Object.keys(value).filter((key) => value[key] !== undefined)
    : []

export const keysOrIndexes = (container: unknown): Key[] =>
  Array.isArray(container) ? [...container.keys()] : keysOf(container)

/** Two objects, or two lists. */
export const isSameKind = (a: unknown, b: unknown): boolean =>
  isContainer(a) && isContainer(b) && Array.isArray(a) === Array.isArray(b)

export const shallowCopy = <T extends Container>(container: T): T =>
  (Array.isArray(container) ? [...container] : { ...container }) as T

/** A deep copy without `undefined` keys. Cycles are copied as cycles. */
export function clone<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (!isContainer(value)) return value
  if (copies.has(value)) return copies.get(value) as T
  if (copies.size > 10 * MAX_DEPTH) return value
  const copy: Container = Array.isArray(value) ? [] : {}
  copies.set(value, copy)
  if (Array.isArray(value))
    for (const item of value) (copy as unknown[]).push(clone(item, copies))
  else
    for (const key of Object.keys(value))
      setOwn(copy, key, clone(value[key], copies))
  copies.delete(value)
  return copy as T
}

/** How many plain values there are in one, counting no further than `room`. */
export function countValues(value: unknown, room: number): number {
  if (!isContainer(value)) return 1
  if (Array.isArray(value) && value.length > room) return room
  let count = 0
  for (const inner of Object.values(value))
    if ((count += countValues(inner, room - count - 1)) >= room) break
  return count
}

type SameLeaf = (a: unknown, b: unknown) => boolean

const sameDate: SameLeaf = (a, b) =>
  a instanceof Date && b instanceof Date && +a === +b

/** Equality as JSON sees it. Two distinct cyclic structures count as different. */
export function deepEqual(
  a: unknown,
  b: unknown,
  sameLeaf: SameLeaf = sameDate,
  depth = 0,
): boolean {
  if (a === b || Object.is(a, b)) return true
  if (typeof a === 'string') return false
  if (a instanceof RegExp) return b instanceof RegExp && `${a}` === `${b}`
  if (!isContainer(a) || !isContainer(b)) return sameLeaf(a, b)
  if (depth > 3 * MAX_DEPTH) return false
  const same = (x: unknown, y: unknown): boolean =>
    deepEqual(x, y, sameLeaf, depth + 1)
  if (Array.isArray(a) || Array.isArray(b))
    return Array.isArray(a) && Array.isArray(b) && sameItems(a, b, same)
  const keys = keysOf(a)
  return (
    keys.length === keysOf(b).length &&
    keys.every((key) => same(a[key], own(b, key)))
  )
}

/** Equality for literals that an app rebuilds on each render: functions are compared by their source. */
export const sameLiteral = (a: unknown, b: unknown): boolean =>
  deepEqual(
    a,
    b,
    (x, y) =>
      typeof x === 'function' && typeof y === 'function' && `${x}` === `${y}`,
  )

export const sameItems = <T>(
  a: readonly T[],
  b: readonly T[],
  same: (x: T, y: T) => boolean = Object.is,
): boolean =>
  a === b ||
  (a.length === b.length && a.every((item, index) => same(item, b[index])))

/** The same keys, each with the very same value. */
export const sameEntries = (a: object, b: object): boolean =>
  sameItems(Object.entries(a).flat(), Object.entries(b).flat())

export const includesValue = (
  values: readonly unknown[],
  value: unknown,
): boolean =>
  typeof value === 'object'
    ? values.some((other) => deepEqual(other, value))
    : values.includes(value)

/** Any value as one piece of text. */
export const toText = (value: unknown): string =>
  value instanceof Date
    ? String(value.toJSON())
    : isContainer(value)
      ? JSON.stringify(value)
      : String(value)
