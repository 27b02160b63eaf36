import type { Ajv, ErrorObject, ValidateFunction } from 'ajv'
import { clone, isContainer, type JsonObject } from '../../json'
import { cached } from '../../memo'
import { followPointer } from '../../pointer'
import { reasonOf } from '../../reason'
import { isDataReference } from '../../schema/link/checks'
import type { Schema } from '../../schema/types'
import type { Validator, ValidatorFactory } from '../Validator'
import { callKeyword, type Outcome } from './callKeyword'
import { createAjv, usesUnevaluated } from './createAjv'
import { CALL, toAjvSchema, type Call } from './toAjvSchema'
import {
  customKeywordNames,
  isOwnFormat,
  type ValidatorOptions,
} from '../options'
import { checkKeys, checkRows, type PassedRows } from './repeats'

interface Compiled {
  validate: ValidateFunction
  pointers: string[]
  isIsolated: boolean
  /** The latest call. It is reused, or references that double at every level would never finish. */
  last?: { run: number; path: string; data: unknown; outcome?: Outcome }
}

/** Real schemas have thousands of definitions that a given value never reaches. */
const MAX_PREPARED = 300

const PASSED: Outcome = { errors: null }

const failure = (
  keyword: string,
  instancePath: string,
  params: JsonObject,
): ErrorObject => ({
  keyword,
  instancePath,
  schemaPath: '',
  params,
})

function fault(schema: Schema, path: string, thrown: unknown): Outcome {
  const keyword = thrown instanceof EvalError ? 'compileBlocked' : 'schemaFault'
  const params = { location: schema.location, reason: reasonOf(thrown) }
  return {
    errors: [failure(keyword, thrown instanceof EvalError ? '' : path, params)],
  }
}

/** Compiles each unit of a schema when data first reaches it. */
class AjvValidator implements Validator {
  private ajv?: Ajv
  private readonly calls: Call[] = []
  private readonly units = new Map<Schema, Compiled | { thrown: unknown }>()
  private root: unknown
  private passedRows?: PassedRows
  private run = 0
  private prepared = 0

  constructor(
    private readonly keywords: ReadonlySet<string>,
    private readonly options: ValidatorOptions,
  ) {}

  check(
    schema: Schema,
    value: unknown,
    passedRows?: PassedRows,
  ): ErrorObject[] {
    const { ajvOptions } = this.options
    // With these, Ajv writes to the data. Only an edit may change the app's value.
    const writes =
      ajvOptions?.coerceTypes ||
      ajvOptions?.useDefaults ||
      ajvOptions?.removeAdditional
    this.root = writes ? clone(value) : value
    this.passedRows = passedRows
    this.run++
    const { errors } = this.evaluate(schema, this.root, '')
    this.root = this.passedRows = undefined
    return errors ?? []
  }

  prepare(root: Schema): boolean {
    const schema = this.units.has(root)
      ? this.calls[this.prepared++]?.schema
      : root
    if (schema) this.unitFor(schema)
    return this.prepared < Math.min(this.calls.length, MAX_PREPARED)
  }

  private evaluate(
    schema: Schema,
    data: unknown,
    path: string,
    parentData?: unknown,
    key?: string | number,
  ): Outcome {
    const unit = this.unitFor(schema)
    if ('thrown' in unit) return fault(schema, path, unit.thrown)
    const { validate, pointers, last } = unit
    if (last?.run === this.run && last.data === data && last.path === path)
      return (
        last.outcome ??
        fault(schema, path, 'its references go round in a circle')
      )
    const current: Compiled['last'] = (unit.last = {
      run: this.run,
      path,
      data,
    })
    try {
      const valid = validate(data, {
        instancePath: path,
        parentData,
        parentDataProperty: key,
        rootData: pointers.length ? this.rootWith(pointers, path) : this.root,
        dynamicAnchors: {},
      } as Parameters<ValidateFunction>[1])
      const { evaluated } = validate
      current.outcome =
        valid && !evaluated
          ? PASSED
          : {
              errors: valid ? null : validate.errors!,
              props: evaluated?.props,
              items: evaluated?.items === true ? Infinity : evaluated?.items,
            }
    } catch (thrown) {
      if (!unit.isIsolated) {
        // Run again with each subschema on its own, so that only the one that throws is lost.
        this.units.set(schema, this.compile(schema, true))
        return this.evaluate(schema, data, path, parentData, key)
      }
      current.outcome = fault(schema, path, thrown)
    }
    unit.last = current
    return current.outcome
  }

  private invoke(
    call: Call,
    data: unknown,
    path: string,
    parent: unknown,
    key: string,
  ): Outcome {
    if (!call.keys && !call.isPerRow)
      return this.evaluate(call.schema, data, path, parent, key)
    const evaluate = this.evaluate.bind(this)
    const errors = call.keys
      ? checkKeys(
          call,
          data,
          path,
          evaluate,
          this.dependsOnValueAlone(call.schema)
            ? (call.passed ??= [])
            : undefined,
        )
      : checkRows(call, data, path, evaluate, this.passedRows)
    return errors.length ? { errors } : PASSED
  }

  /** Not so with `$data`, or with a format of the app's, which may read anything. */
  private dependsOnValueAlone({ checks }: Schema): boolean {
    return (
      !isOwnFormat(this.options, checks.format) &&
      !Object.values(checks).some(isDataReference)
    )
  }

  private unitFor(schema: Schema): Compiled | { thrown: unknown } {
    return cached(this.units, schema, () => this.compile(schema))
  }

  /** Ajv cannot follow a relative `$data` pointer out of a unit, so the values are handed in. */
  private rootWith(pointers: string[], path: string): unknown {
    const values = pointers.map((pointer, index) => [
      `$data${index}`,
      { value: followPointer(this.root, path, pointer) },
    ])
    return Object.create(
      isContainer(this.root) ? this.root : null,
      Object.fromEntries(values),
    )
  }

  private compile(
    schema: Schema,
    isolate = false,
  ): Compiled | { thrown: unknown } {
    try {
      this.ajv ??= createAjv(this.keywords, this.options).addKeyword(
        callKeyword(this.calls, this.invoke.bind(this)),
      )
      const custom = new Set(customKeywordNames(this.options))
      const { ajvOptions } = this.options
      const unit = toAjvSchema(schema, {
        call: (call) => ({ [CALL]: this.calls.push(call) - 1 }),
        isCustom: (keyword) => custom.has(keyword),
        tracksEvaluated: usesUnevaluated(this.keywords),
        writesData: !!(ajvOptions?.useDefaults || ajvOptions?.removeAdditional),
        isolate,
      })
      return {
        validate: this.ajv.compile(unit.schema),
        pointers: unit.pointers,
        isIsolated: isolate,
      }
    } catch (thrown) {
      return isolate || !this.ajv || thrown instanceof EvalError
        ? { thrown }
        : this.compile(schema, true)
    }
  }
}

export const createAjvValidator: ValidatorFactory = (keywords, options) =>
  new AjvValidator(keywords, options)
