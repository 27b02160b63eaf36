import { own } from './json'

const escapeKey = (key: string): string =>
  key.includes('~') || key.includes('/')
    ? key.replaceAll('~', '~0').replaceAll('/', '~1')
    : key

export const joinPointer = (pointer: string, key: string | number): string =>
  `${pointer}/${typeof key === 'number' ? key : escapeKey(key)}`

export const toPointer = (keys: readonly (string | number)[]): string =>
  keys.reduce<string>(joinPointer, '')

const unescapeKey = (key: string): string =>
  key.includes('~') ? key.replaceAll('~1', '/').replaceAll('~0', '~') : key

/** The keys of a JSON Pointer. A missing leading slash is forgiven. */
export const parsePointer = (pointer: string): string[] =>
  pointer === ''
    ? []
    : pointer
        .slice(pointer[0] === '/' ? 1 : 0)
        .split('/')
        .map(unescapeKey)

export const valueAt = (root: unknown, keys: readonly string[]): unknown =>
  keys.reduce(own, root)

/** Follows an absolute pointer, or one relative to `from`, as in `1/password` or `0#`. */
export function followPointer(
  root: unknown,
  from: string,
  pointer: string,
): unknown {
  const [, levels, rest] = /^(\d*)(.*)$/s.exec(pointer)!
  const here = parsePointer(from)
  if (Number(levels) > here.length) return undefined
  const base = levels ? here.slice(0, here.length - Number(levels)) : []
  if (rest !== '#') return valueAt(root, [...base, ...parsePointer(rest)])
  const key = base.pop()
  return Array.isArray(valueAt(root, base)) ? Number(key) : key
}
