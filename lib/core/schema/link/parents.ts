import { partsOf } from '../resolve/parts'
import { schemaFor, type Schema } from '../types'
import { tagOf } from './discriminator'
import type { Mapping } from './mapping'

// In OpenAPI a parent schema has two meanings. For a child that extends it through `allOf`,
// it is the shared fields. For a field that refers to it, it is "any one of the children".

const basesOf = ({ refs = [], allOf = [] }: Schema): Schema[] => [
  ...refs,
  ...allOf,
]

const hasMappedUnion = ({ unions, location }: Schema): boolean =>
  !!unions?.some(({ key }) => key === `${location}/discriminator`)

/** The schemas that extend a parent. `{ allOf: [parent], description }` only refers to it. */
function childrenOf(
  parent: Schema,
  schemas: Schema[],
  mapping: Mapping,
): Schema[] {
  const isListed = !!parent.unions && !hasMappedUnion(parent)
  const listed = new Set(
    partsOf(parent.unions?.flatMap(({ branches }) => branches) ?? []),
  )
  const mapped = new Set(mapping.map(({ raw }) => raw))
  const addsFields = ({ properties, allOf = [] }: Schema): unknown =>
    properties ?? allOf.some((part) => part.properties)
  const branches = new Set(
    schemas
      .flatMap(({ unions = [] }) => unions)
      .filter((union) => union.tag !== undefined)
      .flatMap((union) => partsOf(union.branches)),
  )
  return schemas.filter(
    (schema) =>
      schema !== parent &&
      // A bare reference may be shared with a field, and is left as it is.
      (schema.allOf ?? (schema.refs && schema.properties)) &&
      (listed.has(schema) ||
        mapped.has(schema.raw) ||
        (!isListed && (addsFields(schema) || branches.has(schema)))) &&
      partsOf([schema]).includes(parent),
  )
}

/**
 * Gives a parent that has only a `mapping` the `oneOf` that this implies, if a field refers to it.
 * Returns whether that has linked more schemas.
 */
export function addUnionsOfChildren(
  root: Schema,
  schemas: Schema[],
  mappings: Map<Schema, Mapping>,
): boolean {
  let hasAdded = false
  for (const [parent, mapping] of mappings) {
    const tag = tagOf(parent)
    // With a child out of reach, a union would refuse values that are right.
    const isComplete = mapping.length > 0 && mapping.every(({ raw }) => raw)
    if (tag === undefined || !isComplete) continue
    if (partsOf([parent]).some(({ unions }) => unions)) continue
    const children = childrenOf(parent, schemas, mapping)
    const isInChild = (schema: Schema): boolean =>
      children.some(
        (child) =>
          child === schema ||
          schema.location.startsWith(`${child.location}/allOf/`),
      )
    const referrers = schemas.filter((one) => basesOf(one).includes(parent))
    if (parent !== root && referrers.length && referrers.every(isInChild))
      continue
    const byChild = new Map(mapping.map((entry) => [entry.raw, entry]))
    const branches = Array.from(byChild.values(), (entry) => entry.link())
    const key = `${parent.location}/discriminator`
    parent.unions = [{ key, keyword: 'oneOf', branches, tag }]
    hasAdded = true
  }
  return hasAdded
}

const copyOf = (schema: Schema, changes: Partial<Schema>): Schema => ({
  ...schema,
  id: schemaFor(schema.raw, schema.location).id,
  ...changes,
})

/** Has each child extend its parent's fields alone. With the parent's union, it would lead back to itself. */
export function separateParents(
  schemas: Schema[],
  mappings: Map<Schema, Mapping>,
): void {
  for (const [parent, mapping] of mappings) {
    if (!parent.unions) continue
    const children = new Set(childrenOf(parent, schemas, mapping))
    const fieldsAlone = copyOf(parent, { unions: undefined })
    const redirected = ({ refs, allOf }: Schema): Partial<Schema> => ({
      ...(refs && { refs: refs.map(redirect) }),
      ...(allOf && { allOf: allOf.map(redirect) }),
    })
    const redirect = (base: Schema): Schema =>
      base === parent
        ? fieldsAlone
        : children.has(base) || !partsOf([base]).includes(parent)
          ? base
          : copyOf(base, redirected(base))
    for (const child of children) Object.assign(child, redirected(child))
    for (const union of parent.unions)
      union.branches = union.branches.map(redirect)
  }
}
