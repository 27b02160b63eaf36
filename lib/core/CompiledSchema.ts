import { isObject, own, toArray, type JsonObject } from './json'
import { cached } from './memo'
import type { Documents } from './schema/link/documents'
import { link, type Linked, type SchemaTransform } from './schema/link/link'
import { Resolver } from './schema/resolve/Resolver'
import { jsonSchemaOf } from './schema/standard'
import type { JsonSchema, Schema } from './schema/types'
import { collectIssues } from './validation/collect'
import type { Issue } from './validation/issues'
import type {
  CompilerSource,
  RowMemory,
  Validator,
} from './validation/Validator'
import {
  customKeywordNames,
  customKeywordsOf,
  isOwnFormat,
  needsCompiler,
  type ValidatorOptions,
} from './validation/options'
import { withoutReadOnlyKeys } from './validation/readOnlyKeys'
import type { Lookup, Subject } from './validation/subject'
import { WalkValidator } from './validation/walk/WalkValidator'

export interface SchemaOptions extends ValidatorOptions {
  /** Other schemas for `$ref`, by URI. In a list, each is found by its `$id`. */
  schemas?: Record<string, JsonSchema> | readonly JsonSchema[]
  /** A required `readOnly` key may be missing, since the server assigns it. */
  ignoreReadOnly?: boolean
}

/** What changes the fields that are drawn, and no verdict. */
interface DrawingOptions {
  /** See `Resolver`. */
  isConfig?: boolean
}

function transformsOf(options: SchemaOptions) {
  const transforms = new Map<string, SchemaTransform>()
  for (const { definition, transformSchema } of customKeywordsOf(options))
    for (const keyword of toArray(definition.keyword))
      if (transformSchema) transforms.set(keyword, transformSchema)
  return transforms.size ? transforms : undefined
}

/** One schema, ready to be drawn and checked. Making it compiles nothing. */
export class CompiledSchema {
  readonly linked: Linked
  /** The root's schemas, as `Resolver` takes them. */
  readonly declared: Schema[]
  readonly resolver: Resolver
  /** The app's keywords or options ask for Ajv, so it decides conditions too. */
  readonly needsCompiler: boolean
  private readonly walk: WalkValidator
  private compiledValidator?: Validator
  private readonly customKeywords: string[]
  private readonly conditions = new WeakMap<object, CompiledSchema>()

  constructor(
    schema: unknown,
    private readonly source: CompilerSource,
    private readonly options: SchemaOptions & DrawingOptions = {},
    documents?: Documents,
  ) {
    this.linked = link(jsonSchemaOf(schema), {
      documents: { ...documents?.loaded, ...(options.schemas as JsonObject) },
      whyMissing: documents?.whyMissing ?? (() => 'it is not in "schemas"'),
      transforms: transformsOf(options),
    })
    this.declared = [this.linked.root]
    this.customKeywords = customKeywordNames(options)
    this.needsCompiler = needsCompiler(options)
    this.walk = new WalkValidator(
      options,
      this.needsCompiler && source.isPending,
    )
    this.resolver = new Resolver(this.matches, options.isConfig)
  }

  readonly matches = (schema: Schema, value: unknown): boolean =>
    this.needsCompiler && this.source.compiler
      ? !this.validator.check(schema, value)
      : this.walk.matches(schema, value)

  /** Ajv once it is there, and the walk until then. */
  private get validator(): Validator {
    this.compiledValidator ??= this.source.compiler?.(
      this.linked.keywords,
      this.options,
      this.needsCompiler || !this.partsStandAlone ? undefined : this.matches,
    )
    return this.compiledValidator ?? this.walk
  }

  /** Whether a value matches a schema of its own, such as a `show` condition. */
  satisfies(condition: unknown, value: unknown): boolean {
    if (!isObject(condition)) return !!condition
    const model = cached(
      this.conditions,
      condition,
      () => new CompiledSchema(condition, this.source, this.options),
    )
    return model.matches(model.linked.root, value)
  }

  get faults(): Issue[] {
    return this.linked.faults.map(({ path, location, message }) => ({
      path,
      keyword: 'schemaFault',
      params: { location, reason: message },
    }))
  }

  /** `$data`, and the app's own keywords and formats, may read more than the part of the value that they stand in. */
  private get partsStandAlone(): boolean {
    const { keywords, formats } = this.linked
    return (
      !['$data', ...this.customKeywords].some((name) => keywords.has(name)) &&
      ![...formats].some((format) => isOwnFormat(this.options, format))
    )
  }

  /** What the schema finds wrong with plain data. */
  check(value: unknown, lookup: Lookup, rows?: RowMemory): Issue[] {
    // A form with no value yet is an empty one, whose required fields are missing.
    const shape = value === undefined ? lookup.shapeAt('') : undefined
    const root =
      shape?.type === 'object' ? {} : shape?.type === 'array' ? [] : value
    const failure = this.validator.check(
      this.linked.root,
      root,
      rows && this.partsStandAlone ? rows : undefined,
    )
    if (!failure) return []
    const subject: Subject = {
      ...lookup,
      root,
      matches: this.matches,
      isOwnKeyword: (keyword) => this.customKeywords.includes(keyword),
      isOwnFormat: (format) => isOwnFormat(this.options, format),
    }
    const rest =
      this.options.ignoreReadOnly && this.linked.keywords.has('readOnly')
        ? withoutReadOnlyKeys(failure, subject)
        : failure
    const issues = rest ? collectIssues(rest, subject) : []
    return root === undefined && issues.length
      ? [{ path: '', keyword: 'required', params: {} }]
      : issues
  }
}

export function titleOf(keywords: JsonObject): string | undefined {
  const title = own(keywords['x-ui'], 'title') ?? keywords.title
  return typeof title === 'string' && title ? title : undefined
}
