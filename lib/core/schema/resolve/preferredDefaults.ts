import { cached } from '../../memo'
import { createSchema, type Schema } from '../types'
import { partsOf } from './parts'

const heralds = new WeakMap<Schema, Schema[]>()

/** A schema that only says that this one's defaults come first. None, if it can have none. */
const heraldOf = (schema: Schema): Schema[] =>
  cached(heralds, schema, () => {
    const parts = partsOf([schema])
    const preset = parts.find(({ raw }) => raw.default !== undefined)
    if (!preset && !parts.some((part) => part.properties ?? part.items))
      return []
    return [
      createSchema({
        raw: preset ? { default: preset.raw.default } : {},
        prefers: schema,
      }),
    ]
  })

/** The nearest keyword wins otherwise, but a default that a condition or a branch gives beats the general one, at any depth. */
export const preferringDefaults = (
  all: Schema[],
  conditional: Schema[],
): Schema[] =>
  conditional.length === all.length
    ? all
    : [...conditional.flatMap(heraldOf), ...all]
