import { isObject, own, type JsonObject } from '../../json'
import { isDataReference } from '../../schema/link/checks'
import { isPlain, type Schema, type Union } from '../../schema/types'
import { hideTemplates } from './templates'
import {
  MAX_INLINE_PROPERTIES,
  splitParts,
  splitProperties,
} from './wideSchemas'

/** Stands where one compiled unit calls another. Its value is an index into the list of calls. */
export const CALL = '$call'

export interface Call {
  schema: Schema
  /** Set for the branch of a union. */
  branch?: { union: Union; index: number }
  /** Its errors only decide something else, as in `if` and `contains`. */
  silent?: boolean
  /** Check these properties of the value against the schema, rather than the value itself. */
  keys?: string[]
  /** The latest plain value that passed, for each of `keys`. */
  passed?: unknown[]
  /** Check each item of the value against the schema. */
  isPerRow?: boolean
}

export interface EmitOptions {
  call(call: Call): JsonObject
  isCustom(keyword: string): boolean
  tracksEvaluated: boolean
  /** The app has asked Ajv to fill in or remove keys, which it only does beside `properties`. */
  writesData: boolean
  /** Make every subschema a unit of its own, to find the one that Ajv refuses. */
  isolate?: boolean
}

export interface Unit {
  schema: JsonObject | boolean
  /** Relative `$data` pointers, which the caller resolves and passes as `/$data0`, `/$data1`, … */
  pointers: string[]
}

const SINGLE = [
  'not',
  'then',
  'else',
  'additionalProperties',
  'unevaluatedProperties',
  'unevaluatedItems',
] as const

// Linking has dealt with these, and Ajv would act on them again.
const LINKED =
  /^(\$|id$|definitions$|discriminator$|nullable$|exclusiveM|dependen|prefixItems$|additionalItems$|unevaluated|m..Contains$|m..imum$)/

const MAX_INLINE_DEPTH = 12

const isRelative = (value: unknown): value is { $data: string } =>
  isDataReference(value) && /^\d/.test(value.$data)

const hasCustom = ({ raw }: Schema, { isCustom }: EmitOptions): boolean =>
  Object.keys(raw).some(isCustom)

function ownKeywords(schema: Schema, options: EmitOptions): JsonObject {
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
  return Object.assign(keywords, checks)
}

/** `errorMessage` only reaches the keywords beside it, so it travels into a reference. */
function withMessages(
  target: Schema,
  { checks: { errorMessage } }: Schema,
): Schema {
  if (!isObject(errorMessage)) return target
  const inner = target.checks.errorMessage
  const merged = {
    ...(typeof inner === 'string' ? { _: inner } : (inner as object)),
    ...errorMessage,
  }
  return { ...target, checks: { ...target.checks, errorMessage: merged } }
}

/** Writes one schema out for Ajv. References and branches become calls, compiled when data reaches them. */
export function toAjvSchema(root: Schema, options: EmitOptions): Unit {
  const pointers: string[] = []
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
      Object.values(schema.raw).some(isRelative)
    inlined.add(schema)
    return standsAlone ? call({ schema }) : write(schema, depth + 1)
  }

  function write(schema: Schema, depth: number): JsonObject {
    const out = ownKeywords(schema, options)
    const inner = (child: Schema): unknown => nested(child, depth)
    const byKey = (entries: Iterable<[string, Schema]>): JsonObject =>
      Object.fromEntries(
        Array.from(entries, ([key, child]) => [key, inner(child)]),
      )
    const silent = (child: Schema): JsonObject =>
      call({ schema: child, silent: true })

    for (const keyword in out) {
      const value = out[keyword]
      if (isRelative(value))
        out[keyword] = { $data: `/$data${pointers.push(value.$data) - 1}` }
    }
    if (out.errorMessage) out.errorMessage = hideTemplates(out.errorMessage)
    for (const keyword of SINGLE)
      if (schema[keyword]) out[keyword] = inner(schema[keyword])
    if (schema.if)
      out.if = options.tracksEvaluated ? silent(schema.if) : inner(schema.if)
    if (schema.contains) out.contains = silent(schema.contains)
    if (schema.propertyNames) out.propertyNames = silent(schema.propertyNames)
    if (schema.prefixItems) out.items = schema.prefixItems.map(inner)
    // As with wide objects below, a call for many would hide their paths from `errorMessage`.
    const rows =
      schema.items &&
      !isPlain(schema.items) &&
      !schema.prefixItems &&
      !root.checks.errorMessage &&
      !options.tracksEvaluated &&
      !hasCustom(schema, options)
        ? [{ schema: schema.items, isPerRow: true }]
        : []
    if (schema.items && !rows.length)
      out[out.items && schema.prefixItems ? 'additionalItems' : 'items'] =
        inner(schema.items)
    const { properties } = schema
    // `errorMessage` finds a property's errors by their path, which a call for several would hide.
    const isWide =
      (properties?.size ?? 0) > MAX_INLINE_PROPERTIES &&
      !own(out.errorMessage, 'properties') &&
      !options.writesData
    const split = isWide
      ? splitProperties(properties!, (one) => !hasCustom(one, options))
      : []
    if (properties && !isWide) out.properties = byKey(properties)
    else if (
      properties &&
      (schema.additionalProperties || options.tracksEvaluated)
    )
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
    for (const union of schema.unions ?? [])
      out[union.keyword] = union.branches.map((branch, index) =>
        call({ schema: branch, branch: { union, index } }),
      )

    const parts = (schema.allOf ?? []).map((part) => withMessages(part, schema))
    const all = [
      ...[...split, ...rows].map(call),
      ...(schema.refs ?? []).map((target) =>
        call({ schema: withMessages(target, schema) }),
      ),
      ...(splitParts(parts)?.map(call) ?? parts.map(inner)),
      ...(schema.dependents ?? [])
        .filter(({ implied }) => !implied)
        .map(({ key, schema }) => ({
          dependentSchemas: byKey([[key, schema]]),
        })),
    ]
    if (all.length) out.allOf = all
    return schema.orNull ? { if: { type: 'null' }, else: out } : out
  }

  return { schema: root.never ? false : write(root, 0), pointers }
}
