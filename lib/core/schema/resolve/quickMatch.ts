import { deepEqual, hasType, includesValue, isObject, own } from '../../json'
import { isDataReference } from '../link/checks'
import { isIntricate, type Schema } from '../types'

/** `undefined`: only the validator can tell. */
type Answer = boolean | undefined

const MAX_STEPS = 2000
let steps = 0

function passes(keyword: string, expected: unknown, value: unknown): Answer {
  if (isDataReference(expected)) return undefined
  switch (keyword) {
    case 'const':
      return deepEqual(expected, value)
    case 'enum':
      return includesValue(expected as unknown[], value)
    case 'required':
      return (
        !isObject(value) ||
        (expected as string[]).every((key) => own(value, key) !== undefined)
      )
    case 'errorMessage':
      return true
  }
}

function match(schema: Schema, value: unknown, custom: string[]): Answer {
  if (schema.orNull && value === null) return true
  if (
    schema.never ||
    schema.types?.some((type) => hasType(value, type)) === false
  )
    return false
  if (++steps > MAX_STEPS) return undefined
  let sure = !isIntricate(schema) && !custom.some((name) => name in schema.raw)
  const fails = (answer: Answer): boolean => {
    sure &&= answer !== undefined
    return answer === false
  }
  for (const keyword in schema.checks)
    if (fails(passes(keyword, schema.checks[keyword], value))) return false
  if (schema.properties && isObject(value))
    for (const [key, property] of schema.properties) {
      const child = own(value, key)
      if (child !== undefined && fails(match(property, child, custom)))
        return false
    }
  for (const parts of [schema.refs, schema.allOf])
    if (parts?.some((part) => fails(match(part, value, custom)))) return false
  if (schema.not) {
    const inner = match(schema.not, value, custom)
    if (fails(inner === undefined ? inner : !inner)) return false
  }
  return sure || undefined
}

/**
 * Answers the plain questions that most conditions ask (`type`, `const`, `enum`,
 * `required`), so that drawing need not wait for the validator to compile. It never says why a value fails.
 */
export function quickMatch(
  schema: Schema,
  value: unknown,
  customKeywords: string[] = [],
): Answer {
  steps = 0
  return match(schema, value, customKeywords)
}
