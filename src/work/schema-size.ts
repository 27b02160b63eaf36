import { isObject } from '../json/objects'

/** More fields than this are a catalogue of settings to pick from, not a form to fill in. */
const MAX_FORM_FIELDS = 50

function countFields(schema: unknown): number {
  if (typeof schema !== 'object' || schema === null) return 0
  const own =
    isObject(schema) && isObject(schema.properties)
      ? Object.keys(schema.properties).length
      : 0
  return Object.values(schema).reduce(
    (sum: number, part) => sum + countFields(part),
    own,
  )
}

export const isLargeSchema = (schema: unknown): boolean =>
  countFields(schema) > MAX_FORM_FIELDS
