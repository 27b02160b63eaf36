import { clone, isObject, type JsonObject } from '../../json'
import { joinPointer } from '../../pointer'
import { reasonOf } from '../../reason'
import { APPLICATORS, type Reader } from './applicators'
import { isDataReference, modernize, readCheck } from './checks'
import { cutCycles } from './cycles'
import { applyDiscriminators } from './discriminator'
import { knowsKeyword } from './drafts'
import { mappingOf, type Mapping } from './mapping'
import { addUnionsOfChildren, separateParents } from './parents'
import { UnreadableSchema } from '../standard'
import { readErrKeys } from './errKeys'
import { Resources, type Resource } from './resources'
import { Scope } from './scope'
import { warnOfUnguardedIfs } from './unguardedIf'
import {
  createSchema,
  schemaFor,
  type Schema,
  type SchemaFault,
} from '../types'

declare const process: { env: { NODE_ENV?: string } }

export type SchemaTransform = (schema: JsonObject) => object

export interface LinkOptions {
  /** Other documents, by URI. */
  documents?: Record<string, unknown>
  /** Why a document that is not there never will be. Without a reason it counts as loading. */
  whyMissing?(uri: string): string | undefined
  /** By custom keyword. */
  transforms?: Map<string, SchemaTransform>
}

export interface Linked {
  root: Schema
  faults: SchemaFault[]
  /** Documents to load before linking again. */
  missing: string[]
  /** Every keyword in use, `$data` included. */
  keywords: Set<string>
  formats: Set<unknown>
  /** Every `x-ui`, as written. */
  hints: unknown[]
}

interface Place {
  resource: Resource
  scope: Scope
  /** The nearest field that can be named without seeing a value. */
  path: string
  /** The last key of that path. It is joined on only where the path is needed, which is seldom. */
  key?: string | number
  /** Below a list or a map, where the path cannot grow. */
  repeated?: boolean
  transformed?: boolean
}

const pathOf = ({ path, key }: Place): string =>
  key === undefined ? path : joinPointer(path, key)

const REFERENCES = /^\$(ref|dynamicRef|recursiveRef)$/
const REPEATED = /[iI]tems$|.Properties$|^contains$|^propertyNames$/

class Linker {
  /** Every node made so far, in order. */
  readonly found: { schema: Schema; place: Place }[] = []
  readonly faults = new Map<string, SchemaFault>()
  readonly missing = new Set<string>()
  readonly keywords = new Set<string>()
  readonly formats = new Set<unknown>()
  readonly hints: unknown[] = []
  /** Of each schema that has a `discriminator`. */
  readonly mappings = new Map<Schema, Mapping>()
  private readCount = 0

  constructor(
    private readonly resources: Resources,
    private readonly options: LinkOptions,
  ) {}

  /** Makes the node. Its keywords are read later, so no schema is too deep for the stack. */
  visit(raw: unknown, location: string, place: Place): Schema {
    if (raw instanceof UnreadableSchema) {
      this.fault(location, raw.reason, place)
      raw = true
    }
    if (!isObject(raw)) {
      if (typeof raw !== 'boolean')
        this.fault(location, 'a schema must be an object or a boolean', place)
      return createSchema({ location, never: raw === false })
    }
    const resource = this.resources.around(raw, place.resource)
    const scope = place.scope.enter(resource)
    let schema = scope.linked.get(raw)
    if (!schema) {
      scope.linked.set(raw, (schema = schemaFor(raw, location)))
      const isSamePlace = resource === place.resource && scope === place.scope
      this.found.push({
        schema,
        place: isSamePlace ? place : { ...place, resource, scope },
      })
    }
    return schema
  }

  fault(location: string, message: string, place: Place): void {
    this.faults.set(location, { location, message, path: pathOf(place) })
  }

  private readerFor({ location }: Schema, place: Place): Reader {
    const { resource, scope } = place
    const path = pathOf(place)
    return {
      child: (child, keyword, key) => {
        const isProperty = keyword === 'properties'
        const repeated =
          place.repeated || (!isProperty && REPEATED.test(keyword))
        const last = isProperty && !repeated ? key : undefined
        const under = `${location}/${keyword}`
        return this.visit(
          child,
          key === undefined ? under : joinPointer(under, key),
          { resource, scope, path, key: last, repeated },
        )
      },
      fault: (keyword, message) =>
        this.fault(`${location}/${keyword}`, message, place),
    }
  }

  /** Reads every node that has not been read, and those that it leads to. */
  readAll(): void {
    while (this.readCount < this.found.length) {
      const { schema, place } = this.found[this.readCount++]
      this.read(schema, place)
    }
  }

  private mappingAt(schema: Schema, place: Place): Mapping {
    return mappingOf(schema, {
      find: (reference) => {
        const target = this.resources.find(reference, place.resource)
        return typeof target === 'object' ? target.raw : undefined
      },
      link: ($ref) =>
        this.visit({ $ref }, `${schema.location}/discriminator`, place),
    })
  }

  private read(schema: Schema, place: Place): void {
    const { raw, location } = schema
    for (const keyword of Object.keys(raw)) {
      const value = raw[keyword]
      if (value === undefined || !knowsKeyword(place.resource.draft, keyword))
        continue
      this.keywords.add(keyword)
      if (keyword.startsWith('ui:')) schema.hasUiKeys = true
      if (keyword === 'x-ui' || keyword === 'ui:options') this.hints.push(value)
      else if (keyword === 'ui:rules') this.hints.push({ rules: value })
      else if (isDataReference(value)) this.keywords.add('$data')
      else if (keyword === 'format') this.formats.add(value)
      const applicator = APPLICATORS.get(keyword)
      const problem = applicator
        ? void applicator(schema, keyword, this.readerFor(schema, place))
        : keyword[0] === '$' && REFERENCES.test(keyword)
          ? this.follow(schema, keyword, place)
          : readCheck(schema, keyword, value)
      if (problem) this.fault(`${location}/${keyword}`, problem, place)
    }
    modernize(schema)
    if (raw.discriminator)
      this.mappings.set(schema, this.mappingAt(schema, place))
    if (this.options.transforms && !place.transformed)
      this.transform(schema, place)
  }

  private follow(schema: Schema, keyword: string, place: Place) {
    const reference = schema.raw[keyword]
    if (typeof reference !== 'string') return `"${keyword}" must be a string`
    let target = this.resources.find(reference, place.resource)
    if (!target) return `"${reference}" leads nowhere`
    if (typeof target === 'string') {
      const why = this.options.whyMissing?.(target)
      if (why) return `"${reference}" could not be loaded: ${why}`
      this.missing.add(target)
      schema.loading = true
      return
    }
    if (keyword !== '$ref') target = place.scope.redirect(reference, target)
    const document = reference[0] === '#' ? schema.location.split('#')[0] : ''
    const location = document + reference + (reference.includes('#') ? '' : '#')
    const linked = this.visit(target.raw, location, {
      ...place,
      resource: target.resource,
      transformed: false,
    })
    ;(schema.refs ??= []).push(linked)
  }

  private transform(schema: Schema, place: Place): void {
    let drawn: object = schema.raw
    for (const [keyword, transform] of this.options.transforms!)
      try {
        if (Object.hasOwn(schema.raw, keyword))
          drawn = transform(clone(drawn as JsonObject))
      } catch (thrown) {
        this.fault(`${schema.location}/${keyword}`, reasonOf(thrown), place)
      }
    if (drawn !== schema.raw)
      schema.drawn = this.visit(drawn, schema.location, {
        ...place,
        transformed: true,
      })
  }
}

/** Reads every schema that the root can reach, once each, without expanding any reference. */
export function link(raw: unknown, options: LinkOptions = {}): Linked {
  const resources = new Resources(raw, options.documents ?? {})
  const linker = new Linker(resources, options)
  const root = linker.visit(raw, '#', {
    resource: resources.root,
    scope: new Scope(resources.root.dynamicAnchors),
    path: '',
  })
  const { found, faults, missing, keywords, formats, hints, mappings } = linker
  const schemas = (): Schema[] => found.map(({ schema }) => schema)
  do linker.readAll()
  while (mappings.size && addUnionsOfChildren(root, schemas(), mappings))
  const referring = new Map<Schema, Place>()
  for (const { schema, place } of found)
    if (schema.refs ?? schema.allOf) referring.set(schema, place)
  if ([...keywords].some((keyword) => keyword.startsWith('err:'))) {
    for (const { schema } of found) readErrKeys(schema)
    keywords.add('errorMessage')
  }
  for (const schema of cutCycles(referring.keys()))
    linker.fault(
      schema.location,
      `the reference "${schema.raw.$ref ?? schema.location}" goes round in a circle`,
      referring.get(schema)!,
    )
  if (mappings.size) {
    applyDiscriminators(schemas(), mappings)
    separateParents(schemas(), mappings)
  }
  if (process.env.NODE_ENV !== 'production' && keywords.has('if'))
    warnOfUnguardedIfs(root, schemas())
  return {
    root,
    faults: [...faults.values()],
    missing: [...missing],
    keywords,
    formats,
    hints,
  }
}
