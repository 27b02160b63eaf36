import { titleOf, type CompiledSchema } from './CompiledSchema'
import { own } from './json'
import { cached } from './memo'
import { parsePointer } from './pointer'
import type { Shape } from './schema/resolve/shape'
import type { Issue } from './validation/issues'
import type { Lookup } from './validation/subject'

interface Place {
  shape: Shape
  value: unknown
  rank: number[]
  keys?: Map<string, number>
}

/** Finds fields as a freshly opened form would draw them. */
export function createLookup(
  { resolver, declared }: CompiledSchema,
  root: unknown,
) {
  const places = new Map<string, Place>()
  const placeAt = (path: string): Place =>
    cached(places, path, () => {
      if (!path)
        return {
          shape: resolver.resolve(declared, root),
          value: root,
          rank: [],
        }
      const cut = Math.max(0, path.lastIndexOf('/'))
      const parent = placeAt(path.slice(0, cut))
      const [name] = parsePointer(path.slice(cut))
      const key =
        Array.isArray(parent.value) && /^\d+$/.test(name) ? Number(name) : name
      const { fields, required } = parent.shape
      parent.keys ??= new Map(
        [
          ...new Set([
            ...fields,
            ...required,
            ...Object.keys(parent.value ?? {}),
          ]),
        ].map((one, index) => [one, index]),
      )
      const value = own(parent.value, key)
      const index = typeof key === 'number' ? key : parent.keys.get(key)
      return {
        shape: resolver.resolve(parent.shape.child(key), value),
        value,
        rank: index === undefined ? parent.rank : [...parent.rank, index],
      }
    })
  const lookup: Lookup = {
    shapeAt: (path) => placeAt(path).shape,
    labelAt: (path) =>
      titleOf(placeAt(path).shape.keywords) ?? parsePointer(path).at(-1)!,
  }
  return { lookup, rankOf: ({ path }: Issue) => placeAt(path).rank }
}
