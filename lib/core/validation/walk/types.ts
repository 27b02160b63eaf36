import { replaceValue } from './place'
import { coerce } from './rewrites'
import { fail, type StepMaker } from './step'

/** As Ajv sees types: a `Date` is an object, and `NaN` is no number. */
export function isOfType(value: unknown, type: string): boolean {
  switch (type) {
    case 'number':
      return Number.isFinite(value)
    case 'integer':
      return Number.isInteger(value)
    case 'array':
      return Array.isArray(value)
    case 'null':
      return value === null
    case 'object':
      return typeof value === 'object' && !!value && !Array.isArray(value)
    default:
      return typeof value === type
  }
}

export function isOfAnyType(value: unknown, types: readonly string[]): boolean {
  for (const type of types) if (isOfType(value, type)) return true
  return false
}

export const typeStep: StepMaker = (schema, { options }) => {
  const { types } = schema
  const mode = options.ajvOptions?.coerceTypes
  return (
    types &&
    ((place, found) => {
      if (isOfAnyType(place.value, types)) return true
      const coerced = mode
        ? coerce(place.value, types, mode === 'array')
        : undefined
      if (!isOfAnyType(coerced, types))
        return fail(found, schema, place, 'type', { type: types })
      replaceValue(place, coerced)
      return true
    })
  )
}
