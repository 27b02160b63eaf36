import type { Schema } from '../types'
import { isAmongChoices } from '../unions/fit'
import type { Resolver } from './Resolver'

/**
 * Whether a field can hold a value at all, by its type, choices or `const`. Limits and
 * patterns do not count: a value that breaks one is an error that the user can see and mend.
 */
export function admits(
  resolver: Resolver,
  declared: readonly Schema[],
  value: unknown,
): boolean {
  const shape = resolver.resolve(declared, value)
  if (value === null && shape.nullable) return true
  return (
    !shape.never &&
    shape.allowsTypeOf(value) &&
    isAmongChoices(shape, value) !== false
  )
}
