import { keysOf, own, toArray } from '../../core/json'
import { requiredBy } from '../../core/schema/resolve/fields'
import { childSources, type Sources } from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { FieldFacts } from './FieldDescriptor'
import { tagUnionOf } from './tagUnion'

/** With `fields="set"`, the keys to draw: those that are set, in the document's order, then those that are required or asked for. */
export function setKeysOf(
  { shape, env, value, drawing, parent }: FieldFacts,
  named: readonly string[],
  sources: Sources,
  { order }: UiSchema,
  isEntryDrawn: (key: string) => boolean,
): readonly string[] {
  const exists = !parent || (value !== undefined && value !== null)
  const tag = tagUnionOf(shape, env)?.tag
  // Until the tag says which branch it is, the keys of none are asked for.
  const isUndecided = tag !== undefined && own(value, tag) === undefined
  const required = isUndecided
    ? new Set(
        shape.parts
          .filter((part) => !shape.origins.branches.has(part))
          .flatMap(requiredBy),
      )
    : shape.required
  const isRequired = (key: string): boolean =>
    required.has(key) ||
    key === tag ||
    childSources(sources, shape, key).some(({ rules }) =>
      toArray(rules).some((rule) => rule.required),
    )
  const isNamed = new Set(named)
  const keys = new Set([
    ...keysOf(value).filter((key) => isNamed.has(key) || isEntryDrawn(key)),
    ...named.filter(
      (key) => drawing.shownKeys?.has(key) || (exists && isRequired(key)),
    ),
  ])
  const inPlace = drawing.orderEntries(keys)
  return order
    ? [...new Set([...named.filter((key) => keys.has(key)), ...inPlace])]
    : inPlace
}
