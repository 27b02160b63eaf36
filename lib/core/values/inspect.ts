import { isContainer, MAX_DEPTH } from '../json'

/**
 * - `plain`: JSON as it is.
 * - `loose`: it holds `undefined` keys or class instances, so Ajv should read a copy.
 * - `tooDeep`, `cyclic`: it is refused.
 */
export type ValueStatus = 'plain' | 'loose' | 'tooDeep' | 'cyclic'

export const isRefused = (status: ValueStatus): boolean =>
  status === 'tooDeep' || status === 'cyclic'

/** `unwrap` looks through what a framework has put around a value. */
export function inspect(
  root: unknown,
  unwrap = (value: unknown): unknown => value,
): ValueStatus {
  const ancestors: unknown[] = []
  let status: ValueStatus = 'plain'
  const isTooDeep = (given: unknown): boolean => {
    if (given === undefined) status = 'loose'
    if (!isContainer(given)) return false
    if (
      !Array.isArray(given) &&
      Object.getPrototypeOf(given) !== Object.prototype
    )
      status = 'loose'
    const value = unwrap(given)
    if (!isContainer(value)) return false
    if (ancestors.push(value) > MAX_DEPTH) return true
    if (Array.isArray(value)) {
      if (value.some(isTooDeep)) return true
    } else
      // Quicker than `Object.keys` or `Object.values`.
      for (const key in value) {
        const inner = value[key]
        const isLeaf = typeof inner !== 'object' && inner !== undefined
        if (!isLeaf && Object.hasOwn(value, key) && isTooDeep(inner))
          return true
      }
    ancestors.pop()
    return false
  }
  if (root === undefined || !isTooDeep(root)) return status
  return new Set(ancestors).size < ancestors.length ? 'cyclic' : 'tooDeep'
}
