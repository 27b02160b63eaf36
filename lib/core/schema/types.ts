import type { JsonObject, JsonType } from '../json'

/** A JSON Schema as an app passes it. */
export type JsonSchema = boolean | object

export interface SchemaFault {
  /** Where in the schema, such as `#/properties/age/minimum`. */
  location: string
  message: string
  /** The field that it belongs to, as a pointer into the value. */
  path: string
}

export interface Choice {
  value: unknown
  label?: string
  description?: string
}

export interface Union {
  /** Its location, which also names it across reloads of the schema. */
  key: string
  keyword: 'oneOf' | 'anyOf' | 'type'
  branches: Schema[]
  /** The key that `discriminator` names. */
  tag?: string
}

export interface Dependent {
  key: string
  schema: Schema
  /** Made from a list of required keys, which `checks` already holds for Ajv. */
  implied?: boolean
}

/**
 * One schema object, in one dialect for all drafts, with its references linked.
 * Faulty keywords are left out. The graph may have cycles.
 */
export interface Schema {
  id: number
  location: string
  /** As written: the source of titles, defaults and hints. */
  raw: JsonObject
  /** The keywords that test this value alone, as Ajv reads them. */
  checks: JsonObject
  types?: JsonType[]
  /** Some of its keys are hints, such as `ui:widget`. */
  hasUiKeys?: boolean
  /** Nothing is valid. */
  never?: boolean
  /** OpenAPI's `nullable` on a schema without `type`. */
  orNull?: boolean
  /** A reference here is waiting for its document. */
  loading?: boolean
  /** What a custom keyword's `transformSchema` wants drawn instead. */
  drawn?: Schema
  /** Stands before a field's other schemas, and gives this one's defaults the first say. */
  prefers?: Schema
  /** The options of a union of constants. */
  choices?: Choice[]

  refs?: Schema[]
  allOf?: Schema[]
  unions?: Union[]
  not?: Schema
  if?: Schema
  then?: Schema
  else?: Schema
  dependents?: Dependent[]

  properties?: Map<string, Schema>
  patternProperties?: Map<string, Schema>
  additionalProperties?: Schema
  unevaluatedProperties?: Schema
  propertyNames?: Schema

  prefixItems?: Schema[]
  items?: Schema
  unevaluatedItems?: Schema
  contains?: Schema
}

let lastId = 0

/** Ids only key caches. They never reach the page, so a counter is safe on a server. */
export const schemaFor = (raw: JsonObject, location: string): Schema => ({
  id: ++lastId,
  location,
  raw,
  checks: {},
  types: undefined,
})

/** A schema that nobody wrote, such as the branch of a type switch. */
export const createSchema = (fields: Partial<Schema>): Schema =>
  Object.assign(schemaFor({}, ''), fields)

/** Whether it has subschemas other than references, `allOf`, `not` and `properties`. */
const isIntricate = (schema: Schema): boolean =>
  !!(
    schema.unions ??
    schema.if ??
    schema.dependents ??
    schema.patternProperties ??
    schema.additionalProperties ??
    schema.unevaluatedProperties ??
    schema.propertyNames ??
    schema.prefixItems ??
    schema.items ??
    schema.unevaluatedItems ??
    schema.contains
  )

/** Whether `checks` and `types` are all there is to it: no other schema takes part. */
export const isPlain = (schema: Schema): boolean =>
  !(
    schema.refs ??
    schema.allOf ??
    schema.not ??
    schema.properties ??
    schema.drawn
  ) && !isIntricate(schema)
