import type { Ajv, ValidateFunction } from 'ajv'
import { clone, isContainer } from '../../json'
import { cached } from '../../memo'
import { followPointer } from '../../pointer'
import { reasonOf } from '../../reason'
import { isDataReference } from '../../schema/link/checks'
import { quickMatch } from '../../schema/resolve/quickMatch'
import type { Schema } from '../../schema/types'
import { logUnexpected } from '../../warn'
import type { Failure, SchemaFailure } from '../failures'
import {
  customKeywordNames,
  isOwnFormat,
  keywordDefinitions,
  type ValidatorOptions,
} from '../options'
import type { PassedRows, Validator, ValidatorFactory } from '../Validator'
import { callKeyword } from './callKeyword'
import {
  CALL,
  PASSED,
  type Apply,
  type Call,
  type Outcome,
  type UnionCall,
} from './calls'
import { createAjv, usesUnevaluated } from './createAjv'
import { checkKeys, checkRows } from './repeats'
import { toAjvSchema, type DataPointer, type Unit } from './toAjvSchema'
import { toFailures } from './toFailures'
import { checkUnion } from './unions'

/** One call of `check`. */
interface Run {
  root: unknown
  passedRows?: PassedRows
}

interface CompiledUnit extends Unit {
  validate: ValidateFunction
  isIsolated: boolean
  /** The latest call. It is reused, or references that double at every level would never finish. */
  last?: { run: Run; path: string; data: unknown; outcome?: Outcome }
}

/** Real schemas have thousands of definitions that a given value never reaches. */
const MAX_PREPARED = 300
/** A value reaches few branches of a union this long, so none is compiled ahead. */
const MAX_PREPARED_BRANCHES = 50

const failed = (
  schema: Schema,
  path: string,
  failures: Failure[],
): SchemaFailure[] => [{ kind: 'schema', schema, path, failures }]

function fault(schema: Schema, at: string, thrown: unknown): Outcome {
  const isBlocked = thrown instanceof EvalError
  const keyword = isBlocked ? 'compileBlocked' : 'schemaFault'
  const params = { location: schema.location, reason: reasonOf(thrown) }
  const path = isBlocked ? '' : at
  return {
    failures: failed(schema, at, [
      { kind: 'keyword', schema, path, keyword, params },
    ]),
  }
}

/** Compiles each unit of a schema when data first reaches it. */
class AjvValidator implements Validator {
  private ajv?: Ajv
  private readonly calls: Call[] = []
  private readonly units = new Map<Schema, CompiledUnit | { thrown: unknown }>()
  /** The schemas that compiled units call, in the order in which to compile them ahead. */
  private readonly called: Schema[] = []
  private prepared = 0
  private run: Run = { root: undefined }
  private readonly logged = new Set<string>()
  private readonly customKeywords: string[]
  /** The app has Ajv fill in or remove keys. */
  private readonly changesKeys: boolean
  /** The app has Ajv, or a keyword of its own, replace values. */
  private readonly changesValues: boolean

  constructor(
    private readonly keywords: ReadonlySet<string>,
    private readonly options: ValidatorOptions,
  ) {
    const { useDefaults, removeAdditional, coerceTypes } =
      options.ajvOptions ?? {}
    this.customKeywords = customKeywordNames(options)
    this.changesKeys = !!(useDefaults || removeAdditional)
    this.changesValues =
      !!coerceTypes ||
      keywordDefinitions(options).some(
        (definition) => 'modifying' in definition && definition.modifying,
      )
  }

  check(schema: Schema, value: unknown, passedRows?: PassedRows) {
    const root = this.changesKeys || this.changesValues ? clone(value) : value
    const { failures } = this.evaluateIn({ root, passedRows }, schema, root, '')
    return failures?.[0] as SchemaFailure | undefined
  }

  prepare(root: Schema): boolean {
    const schema = this.units.has(root) ? this.called[this.prepared++] : root
    if (schema) this.unitFor(schema)
    return this.prepared < Math.min(this.called.length, MAX_PREPARED)
  }

  private evaluateIn(run: Run, ...what: Parameters<Apply<Schema>>): Outcome {
    const outer = this.run
    this.run = run
    try {
      return this.evaluate(...what)
    } finally {
      this.run = outer
    }
  }

  /** Runs one unit. What fails comes back as one `SchemaFailure`. */
  private readonly evaluate: Apply<Schema> = (
    schema,
    data,
    path,
    parent,
    key,
  ) => {
    const unit = this.unitFor(schema)
    if ('thrown' in unit) return fault(schema, path, unit.thrown)
    const { validate, pointers, last } = unit
    const { run } = this
    if (last?.run === run && last.data === data && last.path === path)
      return (
        last.outcome ??
        fault(schema, path, 'its references go round in a circle')
      )
    const current: CompiledUnit['last'] = (unit.last = { run, path, data })
    try {
      const valid = validate(data, {
        instancePath: path,
        parentData: parent,
        parentDataProperty: key,
        rootData: pointers.length ? this.rootWith(pointers, path) : run.root,
        dynamicAnchors: {},
      } as Parameters<ValidateFunction>[1])
      const { evaluated, errors } = validate
      current.outcome =
        valid && !evaluated
          ? PASSED
          : {
              failures: valid
                ? undefined
                : failed(
                    schema,
                    path,
                    toFailures(errors!, unit, this.isCustom),
                  ),
              props: evaluated?.props,
              items: evaluated?.items === true ? Infinity : evaluated?.items,
            }
    } catch (thrown) {
      if (!unit.isIsolated) {
        // Run again with each subschema on its own, so that only the one that throws is lost.
        this.units.set(schema, this.compile(schema, true))
        return this.evaluate(schema, data, path, parent, key)
      }
      this.logOnce(thrown)
      current.outcome = fault(schema, path, thrown)
    }
    unit.last = current
    return current.outcome
  }

  private readonly invoke: Apply<Call> = (call, data, path, parent, key) => {
    switch (call.kind) {
      case 'schema':
        return this.evaluate(call.schema, data, path, parent, key)
      case 'rows':
        return checkRows(call, data, path, this.evaluate, this.run.passedRows)
      case 'union':
        return this.invokeUnion(call, data, path, parent, key)
      case 'keys':
        if (this.dependsOnValueAlone(call.schema)) call.passed ??= []
        return checkKeys(call, data, path, this.evaluate, call.passed)
    }
  }

  private readonly invokeUnion: Apply<UnionCall> = (
    call,
    data,
    path,
    parent,
    key,
  ) => {
    const { run } = this
    const mayChange =
      this.changesValues || (this.changesKeys && isContainer(data))
    return checkUnion(call, data, path, {
      run: (branch) => this.evaluateIn(run, branch, data, path, parent, key),
      cannotMatch: mayChange
        ? undefined
        : (branch) => quickMatch(branch, data, this.customKeywords) === false,
      tracksEvaluated: usesUnevaluated(this.keywords),
    })
  }

  private readonly isCustom = (keyword: string): boolean =>
    this.customKeywords.includes(keyword)

  /** Not so with `$data`, or with a format of the app's, which may read anything. */
  private dependsOnValueAlone({ checks }: Schema): boolean {
    return (
      !isOwnFormat(this.options, checks.format) &&
      !Object.values(checks).some(isDataReference)
    )
  }

  /** A broken keyword throws at every keystroke, and in every row. */
  private logOnce(thrown: unknown): void {
    if (this.logged.size < this.logged.add(reasonOf(thrown)).size)
      logUnexpected(thrown)
  }

  private unitFor(schema: Schema): CompiledUnit | { thrown: unknown } {
    return cached(this.units, schema, () => this.compile(schema))
  }

  /** Ajv cannot follow a relative `$data` pointer out of a unit, so the values are handed in. */
  private rootWith(pointers: DataPointer[], path: string): unknown {
    const { root } = this.run
    const values = pointers.map(({ pointer, ignoresNull }, index) => {
      const value = followPointer(root, path, pointer)
      return [
        `$data${index}`,
        { value: ignoresNull ? (value ?? undefined) : value },
      ]
    })
    return Object.create(
      isContainer(root) ? root : null,
      Object.fromEntries(values),
    )
  }

  private readonly register = (call: Call) => {
    if (call.kind !== 'union') this.called.push(call.schema)
    else if (call.union.branches.length <= MAX_PREPARED_BRANCHES)
      this.called.push(...call.union.branches)
    return { [CALL]: this.calls.push(call) - 1 }
  }

  private compile(
    schema: Schema,
    isolate = false,
  ): CompiledUnit | { thrown: unknown } {
    try {
      this.ajv ??= createAjv(this.keywords, this.options).addKeyword(
        callKeyword(this.calls, this.invoke),
      )
      const unit = toAjvSchema(schema, {
        call: this.register,
        isCustom: this.isCustom,
        tracksEvaluated: usesUnevaluated(this.keywords),
        changesKeys: this.changesKeys,
        isolate,
      })
      const validate = this.ajv.compile(unit.schema)
      return { ...unit, validate, isIsolated: isolate }
    } catch (thrown) {
      if (thrown instanceof EvalError) return { thrown }
      if (this.ajv && !isolate) return this.compile(schema, true)
      this.logOnce(thrown)
      return { thrown }
    }
  }
}

export const createAjvValidator: ValidatorFactory = (keywords, options) =>
  new AjvValidator(keywords, options)
