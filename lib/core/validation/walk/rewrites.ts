import {
  clone,
  hasType,
  isContainer,
  own,
  setOwn,
  type JsonType,
} from '../../json'
import type { StepMaker } from './step'

// Ajv's `coerceTypes` and `useDefaults`.

function convert(value: unknown, type: JsonType): unknown {
  switch (type) {
    case 'string':
      return `${value ?? ''}`
    case 'number':
    case 'integer':
      return value !== '' &&
        hasType(Number(value), type) &&
        Number.isFinite(Number(value))
        ? Number(value)
        : undefined
    case 'boolean':
      if (value === 'true' || value === 1) return true
      return value === 'false' || value === 0 || value === null
        ? false
        : undefined
    case 'null':
      return value ? undefined : null
    case 'array':
      return [value]
  }
}

/** The value as the first of `types` that it can be read as. With `wraps`, a list of one item stands for that item, and back. */
export function coerce(
  given: unknown,
  types: JsonType[],
  wraps: boolean,
): unknown {
  const value =
    wraps && Array.isArray(given) && given.length === 1 ? given[0] : given
  if (value !== given && types.some((type) => hasType(value, type)))
    return value
  if (value === undefined || (value && typeof value === 'object')) return
  return types
    .map((type) =>
      wraps || type !== 'array' ? convert(value, type) : undefined,
    )
    .find((converted) => converted !== undefined)
}

export const defaultsStep: StepMaker = (
  { properties, prefixItems },
  { options },
) => {
  const mode = options.ajvOptions?.useDefaults
  if (!mode) return
  return ({ value }) => {
    if (!isContainer(value)) return true
    const children = Array.isArray(value) ? prefixItems : properties
    for (const [key, { raw }] of children?.entries() ?? []) {
      const held = own(value, key)
      const isEmpty =
        held === undefined ||
        (mode === 'empty' && (held === null || held === ''))
      if (isEmpty && raw.default !== undefined)
        setOwn(value, key, clone(raw.default))
    }
    return true
  }
}
