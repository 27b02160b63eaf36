import { isContainer, isObject } from '../../core/json'
import { cached } from '../../core/memo'

const answers = new WeakMap<object, boolean>()

/** Whether hints, or any in a list of them, have rules at some depth. They need not be well-formed. */
export function hasRules(hints: unknown): boolean {
  if (!isContainer(hints)) return false
  return cached(answers, hints, () => {
    // Hints that contain themselves count as having some.
    answers.set(hints, true)
    if (Array.isArray(hints)) return hints.some(hasRules)
    const { rules, properties, additionalProperties, items, oneOf, anyOf } =
      hints
    const inner = isObject(properties) ? Object.values(properties) : []
    return (
      !!rules ||
      [inner, additionalProperties, items, oneOf, anyOf].some(hasRules)
    )
  })
}
