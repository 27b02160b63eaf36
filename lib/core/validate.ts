import { clone, own } from './json'
import { loadLanguage } from './locales'
import { cached } from './memo'
import { CompiledSchema, titleOf, type SchemaOptions } from './CompiledSchema'
import { parsePointer } from './pointer'
import { fillRoot } from './schema/defaults/Filler'
import { Documents, type LoadSchema } from './schema/link/documents'
import type { Shape } from './schema/resolve/shape'
import type { JsonSchema } from './schema/types'
import { createAjvValidator } from './validation/ajv/AjvValidator'
import {
  runCustomValidate,
  type CustomValidate,
} from './validation/customValidate'
import { describe, type Messages } from './validation/describe'
import { inspect, isRefused } from './values/inspect'
import { toVerdict, type Issue, type Verdict } from './validation/issues'
import { sortByRank } from './validation/order'
import type { Lookup } from './validation/subject'

export interface ValidateOptions extends SchemaOptions {
  locale?: string
  messages?: Messages
  customValidate?: CustomValidate
  loadSchema?: LoadSchema
}

interface Place {
  shape: Shape
  value: unknown
  rank: number[]
  keys?: Map<string, number>
}

/** Finds fields as a freshly opened form would draw them. */
function createLookup({ resolver, declared }: CompiledSchema, root: unknown) {
  const places = new Map<string, Place>([
    ['', { shape: resolver.resolve(declared, root), value: root, rank: [] }],
  ])
  const placeAt = (path: string): Place =>
    cached(places, path, () => {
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

async function loadCompiledSchema(
  schema: JsonSchema,
  options: ValidateOptions,
): Promise<CompiledSchema> {
  const documents = new Documents(() => options.loadSchema)
  for (;;) {
    const model = new CompiledSchema(
      schema,
      createAjvValidator,
      options,
      documents,
    )
    if (!model.linked.missing.length) return model
    await documents.load(model.linked.missing)
  }
}

async function findIssues(
  schema: JsonSchema,
  value: unknown,
  options: ValidateOptions,
) {
  const status = inspect(value)
  if (isRefused(status)) return [{ path: '', keyword: status, params: {} }]
  const model = await loadCompiledSchema(schema, options)
  const data = status === 'loose' ? clone(value) : value
  const { lookup, rankOf } = createLookup(model, data)
  const { customValidate } = options
  const custom = customValidate
    ? await runCustomValidate(customValidate, data ?? emptyOf(lookup, data))
    : []
  return sortByRank(
    [...model.faults, ...model.check(data, lookup), ...custom],
    rankOf,
  )
}

const emptyOf = (lookup: Lookup, value: unknown): unknown =>
  value === undefined && lookup.shapeAt('')?.type === 'object' ? {} : value

/** The verdict and messages that a form with these options gives. It never rejects over bad data or a bad schema. */
export async function validate(
  schema: JsonSchema,
  value: unknown,
  options: ValidateOptions = {},
): Promise<Verdict> {
  const [language, issues] = await Promise.all([
    loadLanguage(options.locale),
    findIssues(schema, value, options),
  ])
  const locale = options.locale?.replaceAll('_', '-').split('.')[0]
  return toVerdict(
    issues.map((issue) => describe(issue, language, options.messages, locale)),
  )
}

/** What a form would fill in on mount, as a new value. `value` is not written to. */
export function applyDefaults<T = unknown>(
  schema: JsonSchema,
  value?: unknown,
  options: SchemaOptions = {},
): T {
  if (isRefused(inspect(value))) return value as T
  const { resolver, declared } = new CompiledSchema(
    schema,
    createAjvValidator,
    options,
  )
  return fillRoot(resolver, declared, clone(value)) as T
}
