import type { JsonObject } from '../../../core/json'
import { isIntegerSchema, lowerBound } from './limits'

/** Attributes that bring up the right keyboard and autofill for a string. */
export function textHints({ format }: JsonObject) {
  const type: 'email' | 'url' | undefined =
    format === 'email'
      ? 'email'
      : format === 'uri' || format === 'url'
        ? 'url'
        : undefined
  return type && { type, autocomplete: type, dir: 'ltr' }
}

/** Phones' number pads may lack a minus sign, so they serve only numbers that cannot be negative. */
export const numberInputMode = (schema: JsonObject) =>
  (lowerBound(schema) ?? -1) < 0
    ? undefined
    : isIntegerSchema(schema)
      ? 'numeric'
      : 'decimal'
