import { cached } from '../../memo'
import { requiredBy } from '../resolve/fields'
import { partsOf } from '../resolve/parts'
import type { Schema } from '../types'

const MAX_LISTED = 3

const seen = new WeakSet<object>()

/** The schemas that `schema` applies to the same value as itself. */
const appliedBy = (schema: Schema): Schema[] =>
  [
    schema.refs,
    schema.allOf,
    schema.then,
    schema.else,
    schema.unions?.flatMap(({ branches }) => branches),
    schema.dependents?.map((dependent) => dependent.schema),
  ].flatMap((applied) => applied ?? [])

/** The keys that a condition tests without asking that any key be there. */
function unguardedKeys(condition: Schema): string[] {
  const parts = partsOf([condition])
  if (parts.some((part) => requiredBy(part).length || part.unions || part.not))
    return []
  return parts.flatMap(({ properties = new Map<string, Schema>() }) =>
    // `false` and `not` ask about absence on purpose.
    [...properties].flatMap(([key, { never, not }]) =>
      never || not ? [] : key,
    ),
  )
}

/** The keys that a schema requires or gives a default. */
const ensuredKeys = (schema: Schema): Set<string> =>
  new Set(
    partsOf([schema]).flatMap((part) => [
      ...requiredBy(part),
      ...[...(part.properties ?? [])].flatMap(([key, property]) =>
        partsOf([property]).some(({ raw }) => 'default' in raw) ? key : [],
      ),
    ]),
  )

/** `if: { properties: { a: { const: 1 } } }` passes while `a` is absent, which its author seldom means. */
export function warnOfUnguardedIfs(root: Schema, schemas: Schema[]): void {
  if (seen.has(root.raw)) return
  seen.add(root.raw)
  const appliers = new Map<Schema, Schema[]>()
  for (const schema of schemas)
    for (const applied of appliedBy(schema))
      cached(appliers, applied, () => []).push(schema)
  const ensured = new Map<Schema, Set<string>>()

  function isEnsured(key: string, holder: Schema): boolean {
    const around = new Set([holder])
    for (const schema of around) {
      if (cached(ensured, schema, () => ensuredKeys(schema)).has(key))
        return true
      for (const outer of appliers.get(schema) ?? []) {
        const isAsked =
          (outer.then === schema &&
            outer.if &&
            requiredBy(outer.if).includes(key)) ||
          outer.dependents?.some(
            (one) => one.key === key && one.schema === schema,
          )
        if (isAsked) return true
        around.add(outer)
      }
    }
    return false
  }

  const places = schemas.flatMap((holder) =>
    (holder.if ? unguardedKeys(holder.if) : [])
      .filter((key) => !isEnsured(key, holder))
      .map((key) => `"${key}" at ${holder.location}/if`),
  )
  if (!places.length) return
  const more = places.length - MAX_LISTED
  console.warn(
    `[vue3-json-schema-form] An "if" without "required" passes while its key is absent, so its "then" applies to an empty form. Add the key to a "required" in the "if": ${places.slice(0, MAX_LISTED).join(', ')}${more > 0 ? `, and ${more} more` : ''}.`,
  )
}
