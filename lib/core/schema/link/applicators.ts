import { isObject, keysOf, type JsonObject } from '../../json'
import { isNames } from './checks'
import { tagOf } from './discriminator'
import { isPattern } from '../patterns'
import { createSchema, type Schema } from '../types'

/** What reading a keyword needs from the linker. */
export interface Reader {
  /** Links the schema under a keyword, or under one of its keys or indexes. */
  child(raw: unknown, keyword: string, key?: string | number): Schema
  fault(keyword: string, message: string): void
}

type Read = (schema: Schema, keyword: string, reader: Reader) => void

function listOf(schema: Schema, keyword: string, reader: Reader) {
  const list = schema.raw[keyword]
  if (Array.isArray(list))
    return list.map((raw, index) => reader.child(raw, keyword, index))
  reader.fault(keyword, `"${keyword}" must be an array of schemas`)
}

function mapOf(schema: Schema, keyword: string, reader: Reader): JsonObject {
  const map = schema.raw[keyword]
  if (isObject(map)) return map
  reader.fault(keyword, `"${keyword}" must be an object`)
  return {}
}

const single: Read = (schema, keyword, reader) => {
  schema[keyword as 'not'] = reader.child(schema.raw[keyword], keyword)
}

const list: Read = (schema, keyword, reader) => {
  schema[keyword as 'allOf'] = listOf(schema, keyword, reader)
}

const union: Read = (schema, keyword, reader) => {
  const branches = listOf(schema, keyword, reader)
  if (branches)
    (schema.unions ??= []).push({
      key: `${schema.location}/${keyword}`,
      keyword: keyword as 'oneOf',
      branches,
      tag: tagOf(schema),
    })
}

const properties: Read = (schema, keyword, reader) => {
  schema.properties = new Map()
  const map = mapOf(schema, keyword, reader)
  for (const key of keysOf(map))
    schema.properties.set(key, reader.child(map[key], keyword, key))
}

const patternProperties: Read = (schema, keyword, reader) => {
  schema.patternProperties = new Map()
  const map = mapOf(schema, keyword, reader)
  for (const pattern of keysOf(map))
    if (isPattern(pattern))
      schema.patternProperties.set(
        pattern,
        reader.child(map[pattern], keyword, pattern),
      )
    else reader.fault(keyword, `"${pattern}" is not a valid regular expression`)
}

const items: Read = (schema, keyword, reader) => {
  if (!Array.isArray(schema.raw.items)) return single(schema, keyword, reader)
  schema.prefixItems = listOf(schema, keyword, reader)
  const rest = schema.raw.additionalItems
  if (rest !== undefined) schema.items = reader.child(rest, 'additionalItems')
}

const dependents: Read = (schema, keyword, reader) => {
  const required: [string, unknown][] = []
  schema.dependents ??= []
  const map = mapOf(schema, keyword, reader)
  for (const key of keysOf(map))
    if (isNames(map[key]) && keyword !== 'dependentSchemas') {
      required.push([key, map[key]])
      const implied = createSchema({ checks: { required: map[key] } })
      schema.dependents.push({ key, schema: implied, implied: true })
    } else if (keyword === 'dependentRequired')
      reader.fault(keyword, `"${key}" must be an array of names`)
    else
      schema.dependents.push({
        key,
        schema: reader.child(map[key], keyword, key),
      })
  if (required.length)
    schema.checks[keyword] = Object.fromEntries(required) as JsonObject
}

/** How to read each keyword that holds schemas. */
export const APPLICATORS = new Map<string, Read>(
  Object.entries({
    not: single,
    if: single,
    then: single,
    else: single,
    additionalProperties: single,
    unevaluatedProperties: single,
    propertyNames: single,
    unevaluatedItems: single,
    contains: single,
    allOf: list,
    prefixItems: list,
    oneOf: union,
    anyOf: union,
    properties,
    patternProperties,
    items,
    dependencies: dependents,
    dependentRequired: dependents,
    dependentSchemas: dependents,
  }),
)
