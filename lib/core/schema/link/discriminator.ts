import { own } from '../../json'
import { partsOf } from '../resolve/parts'
import { createSchema, type Schema, type Union } from '../types'
import type { Mapping } from './mapping'

/** The key that a schema's `discriminator` names. OpenAPI 2 writes it as a plain string. */
export function tagOf({ raw: { discriminator } }: Schema): string | undefined {
  const tag = own(discriminator, 'propertyName') ?? discriminator
  return typeof tag === 'string' ? tag : undefined
}

const lastSegment = (reference: string): string =>
  reference.slice(reference.lastIndexOf('/') + 1)

/** The checks that a branch, and all that it extends, make on the tag. */
const tagChecks = (branch: Schema, tag: string) =>
  partsOf(
    partsOf([branch]).flatMap((part) => part.properties?.get(tag) ?? []),
  ).map(({ checks }) => checks)

/** An enum shared by all branches through a base schema tells none of them apart. */
const limitsTag = (branch: Schema, tag: string): boolean =>
  tagChecks(branch, tag).some(
    (checks) => 'const' in checks || own(checks.enum, 'length') === 1,
  )

function mappedValues(branch: Schema, mapping: Mapping): string[] {
  const { $ref } = branch.raw
  // A branch without `$ref` may wrap one in `allOf`, to give it a title.
  const named = (branch.refs ? [branch] : (branch.allOf ?? [])).flatMap(
    ({ refs = [] }) => refs.map(({ raw }): unknown => raw),
  )
  return mapping
    .filter(
      ({ target, raw }) =>
        named.includes(raw) ||
        (typeof $ref === 'string' &&
          (target === $ref || target === lastSegment($ref))),
    )
    .map(({ value }) => value)
}

/** The name of the schema that a branch refers to, as the tag's `enum` spells it if there is one. */
function ownName(branch: Schema, tag: string): string[] {
  const { $ref } = branch.raw
  if (typeof $ref !== 'string') return []
  const name = lastSegment($ref)
  const listed = tagChecks(branch, tag)
    .map((checks) => checks.enum)
    .find(Array.isArray)
  return !listed || listed.includes(name)
    ? [name]
    : listed.filter((value) => `${value}`.toLowerCase() === name.toLowerCase())
}

function tagBranches(union: Union, tag: string, mapping: Mapping): void {
  const selfNamed = union.branches.some((branch) => limitsTag(branch, tag))
  union.tag = tag
  union.branches = union.branches.map((branch) => {
    if (limitsTag(branch, tag)) return branch
    const mapped = mappedValues(branch, mapping)
    const names = mapped.length || selfNamed ? mapped : ownName(branch, tag)
    if (!names.length) return branch
    const checks = names.length > 1 ? { enum: names } : { const: names[0] }
    return createSchema({
      location: branch.location,
      refs: [branch],
      checks: { required: [tag] },
      properties: new Map([[tag, createSchema({ checks })]]),
    })
  })
}

/** The nearest schema with a `discriminator` that two or more branches extend. */
function sharedParent({ branches }: Union): Schema | undefined {
  const seen = new Set<Schema>()
  return branches
    .flatMap((branch) => partsOf([branch]).filter(tagOf))
    .find((parent) => seen.size === seen.add(parent).size)
}

/**
 * Gives each branch under an OpenAPI `discriminator` the tag values that select it, from `mapping`
 * or from its own name. From there on it is an ordinary union. The discriminator may stand beside
 * the union, or on a schema that the branches extend.
 */
export function applyDiscriminators(
  schemas: Schema[],
  mappings: Map<Schema, Mapping>,
): void {
  for (const schema of schemas)
    for (const union of schema.unions ?? []) {
      const holder = tagOf(schema) === undefined ? sharedParent(union) : schema
      if (holder) tagBranches(union, tagOf(holder)!, mappings.get(holder) ?? [])
    }
}
