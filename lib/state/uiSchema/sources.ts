import { isObject, own } from '../../core/json'
import { cached } from '../../core/memo'
import type { Shape } from '../../core/schema/resolve/shape'
import { prefixedKeysOf } from './dialect'
import { readHints } from './readHints'
import type { UiSchema } from './types'

/** The hint objects that apply to one field, strongest first. */
export type Sources = readonly UiSchema[]

const NO_HINTS: UiSchema = {}
const NONE: Sources = []

const embedded = new WeakMap<object, UiSchema>()
const untitled = new WeakMap<UiSchema, UiSchema>()

export function childSources(
  sources: Sources,
  shape: Shape,
  key: string | number,
): Sources {
  if (!sources.length) return NONE
  return sources.flatMap(({ items, properties, additionalProperties }) => {
    if (typeof key === 'number')
      return (Array.isArray(items) ? items[key] : items) ?? []
    return (
      own(properties, key) ??
      (shape.fields.has(key) ? undefined : additionalProperties) ??
      []
    )
  })
}

/** Adds to what the parent hands down: the schema's `x-ui`, and the hints of selected branches. */
export function ownSources(inherited: Sources, shape: Shape): Sources {
  let sources = inherited
  for (const part of shape.parts) {
    const hints = part.raw['x-ui']
    if (!isObject(hints) && !part.hasUiKeys) continue
    const read = cached(embedded, part, () =>
      readHints({ ...prefixedKeysOf(part.raw), ...(isObject(hints) && hints) }),
    )
    sources = [
      ...sources,
      shape.origins.branches.has(part) ? withoutTitle(read) : read,
    ]
  }
  for (const { union, selected } of shape.unions) {
    const { keyword } = union
    if (selected !== undefined && keyword !== 'type')
      sources = sources.flatMap((source) => {
        const branch = source[keyword]?.[selected]
        return branch ? [withoutTitle(branch), source] : source
      })
  }
  return sources
}

/** A branch's title names the branch, not the field. */
const withoutTitle = (hints: UiSchema): UiSchema =>
  cached(untitled, hints, () => {
    const { title, ...rest } = hints
    return rest
  })

export const mergeSources = (sources: Sources): UiSchema =>
  sources.length > 1
    ? Object.assign({}, ...sources.toReversed())
    : (sources[0] ?? NO_HINTS)
