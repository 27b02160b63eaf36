import { isContainer, MAX_DEPTH, type JsonObject } from '../json'

/**
 * - `plain`: JSON as it is.
 * - `loose`: it holds `undefined` keys or class instances, so Ajv should read a copy.
 * - `tooDeep`, `cyclic`: it is refused.
 */
export type Condition = 'plain' | 'loose' | 'tooDeep' | 'cyclic'

export const isRefused = (condition: Condition): boolean =>
  condition === 'tooDeep' || condition === 'cyclic'

export function inspect(root: unknown): Condition {
  const ancestors: unknown[] = []
  let condition: Condition = 'plain'
  const isTooDeep = (value: unknown): boolean => {
    if (value === undefined) condition = 'loose'
    if (!isContainer(value)) return false
    if (ancestors.push(value) > MAX_DEPTH) return true
    if (Array.isArray(value)) {
      if (value.some(isTooDeep)) return true
    } else {
      if (Object.getPrototypeOf(value) !== Object.prototype) condition = 'loose'
      for (const key of Object.keys(value))
        if (isTooDeep((value as JsonObject)[key])) return true
    }
    ancestors.pop()
    return false
  }
  if (root === undefined || !isTooDeep(root)) return condition
  return new Set(ancestors).size < ancestors.length ? 'cyclic' : 'tooDeep'
}
