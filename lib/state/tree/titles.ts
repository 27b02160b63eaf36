import { titleOf } from '../../core/CompiledSchema'
import { cached } from '../../core/memo'
import type { Resolver } from '../../core/schema/resolve/Resolver'
import type { Shape } from '../../core/schema/resolve/shape'
import type { Schema } from '../../core/schema/types'
import { childSources, type Sources } from '../uiSchema/sources'

const hasOwnTitle = (schema: Schema, depth = 0): boolean =>
  !!titleOf((schema.drawn ?? schema).raw) ||
  (depth < 5 && !!schema.allOf?.some((part) => hasOwnTitle(part, depth + 1)))

const counts = new WeakMap<Shape, WeakMap<Sources, Map<string, number>>>()

/** How many of an object's fields would get each label. */
const labelCounts = (resolver: Resolver, parent: Shape, sources: Sources) =>
  cached(
    cached(counts, parent, () => new WeakMap()),
    sources,
    () => {
      const found = new Map<string, number>()
      for (const key of parent.fields) {
        const hinted = childSources(sources, parent, key).find(
          ({ title }) => title !== undefined,
        )?.title
        const label =
          hinted ??
          titleOf(resolver.resolve(parent.child(key), undefined).keywords) ??
          key
        found.set(label, (found.get(label) ?? 0) + 1)
      }
      return found
    },
  )

/** The schema's title for a key. One that only a `$ref` gives names the type, and is left out where it would not tell two fields apart. */
export function titleOfKey(
  resolver: Resolver,
  parent: Shape,
  sources: Sources,
  key: string,
  shape: Shape,
): string | undefined {
  const title = titleOf(shape.keywords)
  if (
    title === undefined ||
    parent.child(key).some((schema) => hasOwnTitle(schema))
  )
    return title
  return labelCounts(resolver, parent, sources).get(title)! > 1
    ? undefined
    : title
}
