import { type JsonObject } from '../../json'
import { isDataReference } from '../../schema/link/checks'
import { isPlain, type Schema } from '../../schema/types'
import { CALL, LAST_CALL, type Call } from './calls'
import {
  MAX_INLINE_PROPERTIES,
  splitParts,
  splitProperties,
} from './wideSchemas'

interface WriteOptions {
  call(call: Call): JsonObject
  isCustom(keyword: string): boolean
  /** `unevaluated*` asks each `if` again, and only a unit remembers its answer. */
  usesUnevaluated: boolean
  /** The app has asked Ajv to fill in or remove keys, which it only does beside `properties`. */
  changesKeys: boolean
  /** Make every subschema a unit of its own, to find the one that Ajv refuses. */
  isolate?: boolean
}

export interface DataPointer {
  pointer: string
  /** A limit whose source is `null` does not apply. */
  ignoresNull: boolean
}

/** What Ajv compiles into one function. */
export interface Unit {
  root: Schema
  schema: JsonObject | boolean
  /** `$data` pointers that the caller resolves, and passes as `/$data0`, `/$data1`, … */
  pointers: DataPointer[]
  /** The linked schema that each object in `schema` was written from. */
  origins: Map<unknown, Schema>
  /** The schema and keyword at each `schemaPath` that has failed so far. */
  sources: Map<string, [Schema, string]>
}

const SINGLE = ['not', 'then', 'else', 'additionalProperties'] as const

// Linking has dealt with these, and Ajv would act on them again.
const LINKED =
  /^(\$|id$|definitions$|discriminator$|anyOf$|oneOf$|nullable$|exclusiveM|dependen|prefixItems$|additionalItems$|unevaluated|m..Contains$|m..imum$)/

const MAX_INLINE_DEPTH = 12

const isRelative = (value: unknown): value is { $data: string } =>
  isDataReference(value) && /^\d/.test(value.$data)

const hasCustom = ({ raw }: Schema, { isCustom }: WriteOptions): boolean =>
  Object.keys(raw).some(isCustom)

function ownKeywords(schema: Schema, options: WriteOptions): JsonObject {
  const { raw, checks, types } = schema
  const keywords: JsonObject = {}
  // A custom keyword may read its neighbours, known or not.
  if (hasCustom(schema, options))
    for (const key of Object.keys(raw))
      if (
        options.isCustom(key) ||
        !(LINKED.test(key) || key in schema || key === 'type')
      )
        keywords[key] = raw[key]
  if (raw.default !== undefined) keywords.default = raw.default
  if (types) keywords.type = types
  Object.assign(keywords, checks)
  // It is applied to the failures afterwards, in the same way for any validator.
  if ('errorMessage' in keywords) delete keywords.errorMessage
  return keywords
}

/** Writes one schema out for Ajv. References and unions become calls, compiled when data reaches them. */
export function toAjvSchema(root: Schema, options: WriteOptions): Unit {
  const pointers: DataPointer[] = []
  const origins = new Map<unknown, Schema>()
  const { call } = options
  // A schema built in code can use one object in many places, or inside itself.
  const inlined = new Set<Schema>([root])

  function nested(schema: Schema, depth: number): unknown {
    if (schema.never) return false
    const standsAlone =
      options.isolate ||
      depth > MAX_INLINE_DEPTH ||
      inlined.has(schema) ||
      'errorMessage' in schema.checks ||
      // Inline, Ajv's code for these reads a stale result when the list is short.
      (schema.contains ?? schema.prefixItems) ||
      Object.values(schema.raw).some(isRelative)
    inlined.add(schema)
    return standsAlone
      ? call({ kind: 'schema', schema })
      : write(schema, depth + 1)
  }

  function write(schema: Schema, depth: number): JsonObject {
    const out = ownKeywords(schema, options)
    const inner = (child: Schema): unknown => nested(child, depth)
    const byKey = (entries: Iterable<[string, Schema]>): JsonObject =>
      Object.fromEntries(
        Array.from(entries, ([key, child]) => [key, inner(child)]),
      )
    const question = (child: Schema): JsonObject =>
      call({ kind: 'schema', schema: child })

    origins.set(out, schema)
    for (const keyword in out) {
      const value = out[keyword]
      if (!isDataReference(value)) continue
      const ignoresNull = keyword !== 'const' && !options.isCustom(keyword)
      out[keyword] = { $data: `/$data${pointers.length}` }
      pointers.push({ pointer: value.$data, ignoresNull })
    }
    for (const keyword of SINGLE)
      if (schema[keyword]) out[keyword] = inner(schema[keyword])
    if (schema.if)
      out.if = options.usesUnevaluated ? question(schema.if) : inner(schema.if)
    if (schema.contains) out.contains = question(schema.contains)
    if (schema.propertyNames) out.propertyNames = question(schema.propertyNames)
    if (schema.prefixItems) out.items = schema.prefixItems.map(inner)
    const rows: Call[] =
      schema.items &&
      !isPlain(schema.items) &&
      !schema.prefixItems &&
      !hasCustom(schema, options)
        ? [{ kind: 'rows', schema: schema.items }]
        : []
    if (schema.items && !rows.length)
      out[out.items && schema.prefixItems ? 'additionalItems' : 'items'] =
        inner(schema.items)
    const { properties } = schema
    const isWide =
      (properties?.size ?? 0) > MAX_INLINE_PROPERTIES && !options.changesKeys
    const split = isWide
      ? splitProperties(properties!, (one) => !hasCustom(one, options))
      : []
    if (properties && !isWide) out.properties = byKey(properties)
    else if (properties && schema.additionalProperties)
      out.properties = Object.fromEntries(
        Array.from(properties.keys(), (key) => [key, true]),
      )
    if (schema.patternProperties)
      out.patternProperties = byKey(schema.patternProperties)
    // Ajv skips a property of this name, but not a pattern for it.
    const proto = schema.properties?.get('__proto__')
    if (proto)
      out.patternProperties = {
        ...(out.patternProperties as object),
        '^__proto__$': inner(proto),
      }

    const parts = schema.allOf ?? []
    const all = [
      ...[...split, ...rows].map(call),
      ...(schema.refs ?? []).map((target) =>
        call({ kind: 'schema', schema: target }),
      ),
      ...(splitParts(parts)?.map(call) ?? parts.map(inner)),
      ...(schema.dependents ?? [])
        .filter(({ implied }) => !implied)
        .map(({ key, schema }) => ({
          dependentSchemas: byKey([[key, schema]]),
        })),
      ...(schema.unions ?? []).map((union) =>
        call({ kind: 'union', schema, union }),
      ),
    ]
    if (all.length) out.allOf = all
    if (schema.unevaluatedProperties ?? schema.unevaluatedItems)
      out[LAST_CALL] = call({ kind: 'unevaluated', schema })[CALL]
    return schema.orNull ? { if: { type: 'null' }, else: out } : out
  }

  const schema = root.never ? false : write(root, 0)
  return { root, schema, pointers, origins, sources: new Map() }
}
