import { isObject, own } from '../../json'
import type { Schema } from '../types'

/** One line of a discriminator's `mapping`. */
export interface MappedTag {
  value: string
  /** As written: a reference, or the name of a schema. */
  target: string
  /** The schema that it means, as written, if that is at hand. */
  raw?: unknown
  /** Links a reference to that schema. */
  link(): Schema
}

export type Mapping = MappedTag[]

/** What reading a `mapping` needs from the linker. */
interface References {
  find(reference: string): unknown
  link(reference: string): Schema
}

/** A name means a schema beside the one that holds the mapping, or in one of the usual places. */
function referencesFor(target: string, { location }: Schema): string[] {
  if (/[/#]/.test(target)) return [target]
  const beside = /#.*\//.exec(location) ?? []
  return [
    ...beside,
    '#/components/schemas/',
    '#/$defs/',
    '#/definitions/',
    '',
  ].map((folder) => folder + target)
}

export function mappingOf(schema: Schema, { find, link }: References): Mapping {
  const mapping = own(schema.raw.discriminator, 'mapping')
  return Object.entries(isObject(mapping) ? mapping : {}).flatMap(
    ([value, target]) => {
      if (typeof target !== 'string') return []
      const reference = referencesFor(target, schema).find(find) ?? target
      return {
        value,
        target,
        raw: find(reference),
        link: () => link(reference),
      }
    },
  )
}
