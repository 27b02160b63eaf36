import type { Ajv, ValidateFunction } from 'ajv'
import { clone, isContainer, own, type Key } from '../../json'
import { cached } from '../../memo'
import { followPointer, joinPointer } from '../../pointer'
import type { Schema } from '../../schema/types'
import type { Failure, SchemaFailure } from '../failures'
import { CIRCLE, FaultLog } from '../FaultLog'
import { unevaluatedIn } from '../keywords/unevaluated'
import {
  changesKeys,
  changesValues,
  customKeywordNames,
  dependsOnValueAlone,
  type ValidatorOptions,
} from '../options'
import { findDuplicate } from '../keywords/uniqueItems'
import type { Compiler, RowMemory, Validator } from '../Validator'
import { callKeywords } from './callKeyword'
import {
  CALL,
  PASSED,
  type Apply,
  type Call,
  type Outcome,
  type UnionCall,
} from './calls'
import { createAjv } from './createAjv'
import { checkKeys, checkRows } from './repeats'
import { toAjvSchema, type DataPointer, type Unit } from './toAjvSchema'
import { toFailures } from './toFailures'
import { checkUnion } from './unions'

/** One call of `check`. */
interface Run {
  root: unknown
  rows?: RowMemory
}

/** A unit that is running, or has run, and the one that called it. */
interface Frame {
  run: Run
  schema?: Schema
  data?: unknown
  path?: string
  outer?: Frame
  outcome?: Outcome
}

interface CompiledUnit extends Unit {
  validate: ValidateFunction
  isIsolated: boolean
  /** The latest call. It is reused, or references that double at every level would never finish. */
  last?: Frame
}

const failed = (
  schema: Schema,
  path: string,
  failures: Failure[],
): SchemaFailure[] => [{ kind: 'schema', schema, path, failures }]

/** Compiles each unit of a schema when data first reaches it. */
class AjvValidator implements Validator {
  private ajv?: Ajv
  private readonly calls: Call[] = []
  private readonly units = new Map<Schema, CompiledUnit | { thrown: unknown }>()
  private frame: Frame = { run: { root: undefined } }
  private readonly faults = new FaultLog()
  private readonly customKeywords: string[]
  private readonly changesKeys: boolean
  private readonly changesValues: boolean

  constructor(
    private readonly keywords: ReadonlySet<string>,
    private readonly options: ValidatorOptions,
    private readonly mayMatch?: (schema: Schema, value: unknown) => boolean,
  ) {
    this.customKeywords = customKeywordNames(options)
    this.changesKeys = changesKeys(options)
    this.changesValues = changesValues(options)
  }

  check(schema: Schema, value: unknown, rows?: RowMemory) {
    const root = this.changesKeys || this.changesValues ? clone(value) : value
    const { failures } = this.evaluateIn(
      { run: { root, rows } },
      schema,
      root,
      '',
    )
    return failures?.[0] as SchemaFailure | undefined
  }

  private evaluateIn(
    frame: Frame,
    ...what: Parameters<Apply<Schema>>
  ): Outcome {
    const outer = this.frame
    this.frame = frame
    try {
      return this.evaluate(...what)
    } finally {
      this.frame = outer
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
    if ('thrown' in unit) return this.fault(schema, path, unit.thrown)
    const { validate, pointers, last } = unit
    const outer = this.frame
    const { run } = outer
    for (
      let open = outer;
      open.data === data && open.path === path;
      open = open.outer!
    )
      if (open.schema === schema) return this.fault(schema, path, CIRCLE)
    if (last?.run === run && last.data === data && last.path === path)
      return last.outcome!
    const current: Frame = (this.frame = {
      run,
      schema,
      data,
      path,
      outer,
      outcome: PASSED,
    })
    try {
      const valid = validate(data, {
        instancePath: path,
        parentData: parent,
        parentDataProperty: key,
        rootData: pointers.length ? this.rootWith(pointers, path) : run.root,
        dynamicAnchors: {},
      } as Parameters<ValidateFunction>[1])
      if (!valid)
        current.outcome = {
          failures: failed(
            schema,
            path,
            toFailures(validate.errors!, unit, this.isCustom),
          ),
        }
    } catch (thrown) {
      if (!unit.isIsolated) {
        // Run again with each subschema on its own, so that only the one that throws is lost.
        this.units.set(schema, this.compile(schema, true))
        return this.evaluateIn(outer, schema, data, path, parent, key)
      }
      current.outcome = this.fault(schema, path, thrown)
    } finally {
      this.frame = outer
    }
    unit.last = current
    return current.outcome!
  }

  private readonly invoke: Apply<Call> = (call, data, path, parent, key) => {
    switch (call.kind) {
      case 'schema':
        return this.evaluate(call.schema, data, path, parent, key)
      case 'rows':
        return checkRows(call, data, path, this.evaluate, this.frame.run.rows)
      case 'union':
        return this.invokeUnion(call, data, path, parent, key)
      case 'unevaluated':
        return this.checkUnevaluated(call.schema, data, path, parent, key)
      case 'keys':
        if (dependsOnValueAlone(call.schema, this.options)) call.passed ??= []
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
    // A branch may be run after the check has ended, and must still see a circle.
    const { frame } = this
    const mayChange =
      this.changesValues || (this.changesKeys && isContainer(data))
    return checkUnion(call, data, path, {
      run: (branch) => this.evaluateIn(frame, branch, data, path, parent, key),
      cannotMatch: mayChange
        ? undefined
        : (branch) =>
            !this.units.has(branch) && this.mayMatch?.(branch, data) === false,
    })
  }

  /** Ajv's own tracking loses what `contains`, a lone `if` and nested unions have evaluated. */
  private readonly checkUnevaluated: Apply<Schema> = (
    schema,
    data,
    path,
    parent,
    key,
  ) => {
    const failuresOf = (applied: Schema, at?: Key): Failure[] | undefined =>
      (at === undefined
        ? this.evaluate(applied, data, path, parent, key)
        : this.evaluate(applied, own(data, at), joinPointer(path, at), data, at)
      ).failures
    const failures = unevaluatedIn(
      schema,
      data,
      (applied, at) => !failuresOf(applied, at),
    ).flatMap((rest): Failure[] =>
      'keyword' in rest
        ? [{ kind: 'keyword', schema, path, ...rest }]
        : (failuresOf(rest.schema, rest.key) ?? []),
    )
    return failures.length ? { failures } : PASSED
  }

  private readonly isCustom = (keyword: string): boolean =>
    this.customKeywords.includes(keyword)

  private fault(schema: Schema, path: string, thrown: unknown): Outcome {
    return {
      failures: failed(schema, path, [
        this.faults.report(schema, path, thrown),
      ]),
    }
  }

  private unitFor(schema: Schema): CompiledUnit | { thrown: unknown } {
    return cached(this.units, schema, () => this.compile(schema))
  }

  /** Ajv cannot follow a relative `$data` pointer out of a unit, so the values are handed in. */
  private rootWith(pointers: DataPointer[], path: string): unknown {
    const { root } = this.frame.run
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

  private readonly register = (call: Call) => ({
    [CALL]: this.calls.push(call) - 1,
  })

  private compile(
    schema: Schema,
    isolate = false,
  ): CompiledUnit | { thrown: unknown } {
    try {
      this.ajv ??= createAjv(this.options, (items) =>
        findDuplicate(items, this.frame.run.rows),
      ).addVocabulary(callKeywords(this.calls, this.invoke))
      const unit = toAjvSchema(schema, {
        call: this.register,
        isCustom: this.isCustom,
        usesUnevaluated:
          this.keywords.has('unevaluatedProperties') ||
          this.keywords.has('unevaluatedItems'),
        changesKeys: this.changesKeys,
        isolate,
      })
      const validate = this.ajv.compile(unit.schema)
      return { ...unit, validate, isIsolated: isolate }
    } catch (thrown) {
      return this.ajv && !isolate ? this.compile(schema, true) : { thrown }
    }
  }
}

export const createAjvValidator: Compiler = (...given) =>
  new AjvValidator(...given)
