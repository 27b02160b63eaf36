import { clone } from './json'
import { loadLanguage } from './locales'
import { CompiledSchema, type SchemaOptions } from './CompiledSchema'
import { createLookup } from './createLookup'
import { fillRoot } from './schema/defaults/Filler'
import { Documents, type LoadSchema } from './schema/link/documents'
import { ownChecksOf, withoutRepeats } from './schema/standard'
import type { JsonSchema } from './schema/types'
import { createAjvValidator } from './validation/ajv/AjvValidator'
import { canCompile } from './validation/canCompile'
import {
  runCustomValidate,
  type CustomValidate,
} from './validation/customValidate'
import { describe, type Messages } from './validation/describe'
import { inspect, isRefused } from './values/inspect'
import { toVerdict, type Issue, type Verdict } from './validation/issues'
import { needsCompiler } from './validation/options'
import { sortByRank } from './validation/order'
import type { Lookup } from './validation/subject'

export interface ValidateOptions extends SchemaOptions {
  locale?: string
  messages?: Messages
  customValidate?: CustomValidate
  loadSchema?: LoadSchema
}

/** Gives the verdict on one value. `locale` replaces the one in the options. */
export type ValueValidator = (
  value: unknown,
  options?: Pick<ValidateOptions, 'locale'>,
) => Promise<Verdict>

async function loadCompiledSchema(
  schema: JsonSchema,
  options: ValidateOptions,
): Promise<CompiledSchema> {
  const documents = new Documents(() => options.loadSchema)
  const source = { compiler: canCompile() ? createAjvValidator : undefined }
  for (;;) {
    const model = new CompiledSchema(schema, source, options, documents)
    if (!model.linked.missing.length) return model
    await documents.load(model.linked.missing)
  }
}

/** It only returns a promise when it has a check to wait for, since each wait costs as much as a small check. */
function findIssues(
  model: CompiledSchema,
  value: unknown,
  checks: (CustomValidate | undefined)[],
): Issue[] | Promise<Issue[]> {
  const status = inspect(value)
  if (isRefused(status)) return [{ path: '', keyword: status, params: {} }]
  const data = status === 'loose' ? clone(value) : value
  const { lookup, rankOf } = createLookup(model, data)
  const withSchemaIssues = ([own, custom]: Issue[][]): Issue[] => {
    const found = model.check(data, lookup)
    const issues = model.faults.concat(
      found,
      withoutRepeats(own, found, ({ path }) => path),
      custom,
    )
    return issues.length > 1 ? sortByRank(issues, rankOf) : issues
  }
  const answers = checks.map((check) =>
    check ? runCustomValidate(check, data ?? emptyOf(lookup, data)) : [],
  )
  return answers.every(Array.isArray)
    ? withSchemaIssues(answers as Issue[][])
    : Promise.all(answers).then(withSchemaIssues)
}

const emptyOf = (lookup: Lookup, value: unknown): unknown =>
  value === undefined && lookup.shapeAt('')?.type === 'object' ? {} : value

/** Reads and compiles a schema once, for any number of values. */
export function createValidator(
  schema: JsonSchema,
  options: ValidateOptions = {},
): ValueValidator {
  let loading: Promise<CompiledSchema> | undefined
  let model: CompiledSchema | undefined
  const checks = [ownChecksOf(schema), options.customValidate]
  return async (value, { locale = options.locale } = {}) => {
    model ??= await (loading ??= loadCompiledSchema(schema, options))
    const found = findIssues(model, value, checks)
    const issues = Array.isArray(found) ? found : await found
    if (!issues.length) return { valid: true, errors: [] }
    const language = await loadLanguage(locale)
    const tag = locale?.replaceAll('_', '-').split('.')[0]
    return toVerdict(
      issues.map((issue) => describe(issue, language, options.messages, tag)),
    )
  }
}

/** The verdict and messages that a form with these options gives. It never rejects over bad data or a bad schema. */
export const validate = (
  schema: JsonSchema,
  value: unknown,
  options?: ValidateOptions,
): Promise<Verdict> => createValidator(schema, options)(value)

/** What a form would fill in on mount, as a new value. `value` is not written to. */
export function applyDefaults<T = unknown>(
  schema: JsonSchema,
  value?: unknown,
  options: SchemaOptions = {},
): T {
  if (isRefused(inspect(value))) return value as T
  const { resolver, declared } = new CompiledSchema(
    schema,
    {
      compiler:
        needsCompiler(options) && canCompile() ? createAjvValidator : undefined,
    },
    options,
  )
  return fillRoot(resolver, declared, clone(value)) as T
}
