import { cached } from '../memo'
import type { Schema } from './types'

/** `\-` and `[\w-.]` throw in Unicode mode, while `\p{L}` needs it: try both. */
export function toRegExp(pattern: string, flags = 'u'): RegExp {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return new RegExp(pattern)
  }
}

export function isPattern(pattern: unknown): boolean {
  try {
    return typeof pattern === 'string' && !!toRegExp(pattern)
  } catch {
    return false
  }
}

const compiled = new WeakMap<object, Map<string, RegExp>>()

/** The values of `byPattern` whose pattern matches `key`. */
export function matchingPatterns<T>(
  byPattern: Map<string, T>,
  key: string,
): T[] {
  const expressions = cached(compiled, byPattern, () => new Map())
  return [...byPattern]
    .filter(([source]) =>
      cached(expressions, source, () => toRegExp(source)).test(key),
    )
    .map(([, value]) => value)
}

/** Whether a schema lists a key, by name or by a pattern. */
export const declaresKey = (
  { properties, patternProperties }: Schema,
  key: string,
): boolean =>
  !!properties?.has(key) ||
  (!!patternProperties && matchingPatterns(patternProperties, key).length > 0)
