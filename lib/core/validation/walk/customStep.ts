import { own, toArray, type JsonObject } from '../../json'
import { isDataReference } from '../../schema/link/checks'
import { link } from '../../schema/link/link'
import type { Schema } from '../../schema/types'
import type { Failure, KeywordFailure } from '../failures'
import { dataAt, pathOf, type Place } from './place'
import { fail, type Step, type StepMaker, type Walk } from './step'
import { isOfAnyType } from './types'

interface Reported {
  keyword?: string
  instancePath?: string
  params?: JsonObject
  message?: string
}

type Validate = ((...given: unknown[]) => unknown) & {
  errors?: Reported[] | null
}

/** Ajv's kinds of keyword definition, as one. */
export interface Definition {
  keyword: string | string[]
  type?: string | string[]
  schemaType?: string | string[]
  dependencies?: string[]
  before?: string
  post?: boolean
  $data?: boolean
  schema?: boolean
  async?: boolean
  modifying?: boolean
  valid?: boolean
  errors?: unknown
  error?: { message?: unknown }
  code?: unknown
  validate?: Validate
  compile?(...given: unknown[]): Validate
  macro?(...given: unknown[]): unknown
}

/** One use of the app's keyword in a schema. */
interface Use {
  definition: Definition
  keyword: string
  schema: Schema
  /** Stands in for the context that Ajv passes to `compile` and `macro`. */
  context: object
}

const hasWrongType = ({ schemaType }: Definition, written: unknown): boolean =>
  !!schemaType?.length && !isOfAnyType(written, toArray(schemaType))

/** The keyword's failure in the words of its definition. Those that are a function need Ajv's code generator. */
function failureOf(
  { definition, keyword, schema }: Use,
  place: Place,
): KeywordFailure {
  const { message } = definition.error ?? {}
  return {
    kind: 'keyword',
    schema,
    path: pathOf(place),
    keyword,
    params: {},
    message: typeof message === 'string' && message ? message : undefined,
  }
}

function fromReport(use: Use, place: Place, report: Reported): Failure {
  const {
    keyword = use.keyword,
    params = {},
    instancePath: path = pathOf(place),
    message,
  } = report
  const failure: KeywordFailure = {
    kind: 'keyword',
    schema: use.schema,
    path,
    keyword,
    params,
    message: message || undefined,
  }
  // It may report under another name, while `errorMessage` knows it by its own.
  return keyword === use.keyword
    ? failure
    : {
        ...failure,
        keyword: use.keyword,
        message: undefined,
        causes: [failure],
      }
}

function functionStep(use: Use): Step {
  const { definition, keyword, schema, context } = use
  const { raw } = schema
  const written = raw[keyword]
  const pointer =
    definition.$data && isDataReference(written) ? written.$data : undefined
  const isCompiled = definition.compile && pointer === undefined
  const validate = isCompiled
    ? definition.compile!(written, raw, context)
    : definition.validate
  if (!validate) throw new Error(`keyword "${keyword}" failed to compile`)
  return (place, found) => {
    const { value, parent, key, run } = place
    const expected = pointer === undefined ? written : dataAt(place, pointer)
    if (expected === undefined) return true
    if (hasWrongType(definition, expected))
      return fail(found, schema, place, keyword)
    const where = {
      instancePath: pathOf(place),
      parentData: parent?.value,
      parentDataProperty: parent && key,
      rootData: run.root,
    }
    const reports = definition.errors !== false
    if (reports) validate.errors = null
    const answer =
      isCompiled || definition.schema === false
        ? validate(value, where)
        : validate(expected, value, raw, where)
    if (definition.modifying && parent) place.value = own(parent.value, key)
    if (definition.valid ?? answer) return true
    const failures =
      reports && Array.isArray(validate.errors)
        ? validate.errors.map((report) => fromReport(use, place, report))
        : [failureOf(use, place)]
    found?.push(...failures)
    return !failures.length
  }
}

/** The form draws no branch of a macro's union, so all of them have their say. */
function withoutUnions(failure: Failure): Failure[] {
  if (failure.kind === 'schema')
    return [{ ...failure, failures: failure.failures.flatMap(withoutUnions) }]
  if (failure.kind === 'keyword' || failure.passing.length) return [failure]
  return failure.union.branches.flatMap((_, index) =>
    toArray(failure.failureOf(index)).flatMap(withoutUnions),
  )
}

function macroStep(use: Use, walk: Walk): Step {
  const {
    definition,
    keyword,
    schema: { raw },
    context,
  } = use
  const { root, faults } = link(definition.macro!(raw[keyword], raw, context), {
    whyMissing: () => 'a macro cannot refer to other documents',
  })
  if (faults.length) throw new Error(faults[0].message)
  const walker = walk.walkerOf(root)
  return (place, found) => {
    const causes: Failure[] | undefined = found && []
    if (walker.apply(place, causes)) return true
    found?.push({
      ...failureOf(use, place),
      causes: causes!.flatMap(withoutUnions),
    })
    return false
  }
}

/** Why a keyword cannot be run where it stands, in Ajv's words where it has any. */
function problemWith({
  definition,
  keyword,
  schema: { raw },
}: Use): string | undefined {
  const { code, dependencies, schemaType } = definition
  if (code)
    return `the keyword "${keyword}" generates code, which needs the main entry and "unsafe-eval": define it with "validate", "compile" or "macro" instead`
  if (definition.async) return 'async keyword in sync schema'
  if (dependencies?.some((name) => !Object.hasOwn(raw, name)))
    return `parent schema must have dependencies of ${keyword}: ${dependencies}`
  if (
    !(definition.$data && isDataReference(raw[keyword])) &&
    hasWrongType(definition, raw[keyword])
  )
    return `${keyword} value must be ${JSON.stringify(toArray(schemaType))}`
}

/** Runs one of the app's keywords as Ajv would. */
export const customStep =
  (definition: Definition): StepMaker =>
  (schema, walk, keyword) => {
    if (own(schema.raw, keyword) === undefined) return
    const context = { opts: { ...walk.options.ajvOptions } }
    const use = { definition, keyword, schema, context }
    const problem = problemWith(use)
    if (problem) throw new Error(problem)
    if (!(definition.macro ?? definition.compile ?? definition.validate)) return
    const step = definition.macro ? macroStep(use, walk) : functionStep(use)
    const types = toArray(definition.type)
    return (place, found) =>
      (!!types.length && !isOfAnyType(place.value, types)) || step(place, found)
  }
