import { isObject, own } from '../../json'
import { partsOf } from '../resolve/parts'
import { createSchema, type Schema } from '../types'

const lastSegment = (reference: string): string =>
  reference.slice(reference.lastIndexOf('/') + 1)

function limitsTag(branch: Schema, tag: string): boolean {
  const declared = partsOf([branch]).flatMap(
    (part) => part.properties?.get(tag) ?? [],
  )
  // An enum shared by all branches through a base schema tells none of them apart.
  return partsOf(declared).some(
    ({ checks }) => 'const' in checks || own(checks.enum, 'length') === 1,
  )
}

/**
 * Gives each branch of an OpenAPI `discriminator` the tag values that select it,
 * from `mapping` or from its own name. From there on it is an ordinary union.
 */
export function applyDiscriminator(schema: Schema): void {
  const mapping = own(schema.raw.discriminator, 'mapping')
  const mapped = isObject(mapping) ? Object.entries(mapping) : []
  for (const union of schema.unions ?? []) {
    const { tag, branches } = union
    if (tag === undefined) continue
    const selfNamed = branches.some((branch) => limitsTag(branch, tag))
    union.branches = branches.map((branch) => {
      const { $ref } = branch.raw
      if (typeof $ref !== 'string' || limitsTag(branch, tag)) return branch
      const names = mapped
        .filter(([, target]) => target === $ref || target === lastSegment($ref))
        .map(([name]) => name)
      if (!names.length && selfNamed) return branch
      const checks =
        names.length > 1
          ? { enum: names }
          : { const: names[0] ?? lastSegment($ref) }
      return createSchema({
        location: branch.location,
        refs: [branch],
        checks: { required: [tag] },
        properties: new Map([[tag, createSchema({ checks })]]),
      })
    })
  }
}
