import { toArray, type JsonObject } from '../../../core/json'

const numberOr = (value: unknown): number | undefined =>
  typeof value === 'number' ? value : undefined

/** Drops the binary noise of decimal arithmetic. */
const tidy = (value: number): number => +value.toPrecision(15)

export const isIntegerSchema = (schema: JsonObject): boolean =>
  toArray(schema.type).includes('integer')

/** The lower bound, whether or not it is itself allowed. */
export const lowerBound = (schema: JsonObject): number | undefined =>
  numberOr(schema.exclusiveMinimum) ?? numberOr(schema.minimum)

/** The lowest and highest allowed stop of a slider or rating, and the step between stops. */
export function scaleOf(schema: JsonObject, defaultLength: number) {
  const upper = numberOr(schema.exclusiveMaximum) ?? numberOr(schema.maximum)
  const low =
    lowerBound(schema) ??
    (upper !== undefined && upper <= 0 ? upper - defaultLength : 0)
  const high = upper ?? (low < defaultLength ? 0 : low) + defaultLength
  const step =
    numberOr(schema.multipleOf) ||
    (isIntegerSchema(schema) || high - low > 10
      ? 1
      : high - low > 1
        ? 0.1
        : 0.01)
  // Draft 04 marks an exclusive bound with `true`.
  const isOpen = (bound: unknown) => bound === true || typeof bound === 'number'
  const [first, last] = [tidy(low / step), tidy(high / step)]
  const min = isOpen(schema.exclusiveMinimum)
    ? Math.floor(first) + 1
    : Math.ceil(first)
  const max = isOpen(schema.exclusiveMaximum)
    ? Math.ceil(last) - 1
    : Math.floor(last)
  return { min: tidy(min * step), max: tidy(max * step), step }
}
