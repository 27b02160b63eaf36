import { clone } from '../../json'
import type { Schema } from '../../schema/types'
import type { Format } from '../ajv/optionTypes'
import type { SchemaFailure } from '../failures'
import { FaultLog } from '../FaultLog'
import {
  formatsOf,
  toFormatCheck,
  type FormatCheck,
} from '../formats/formatsOf'
import {
  changesKeys,
  changesValues,
  customKeywordNames,
  dependsOnValueAlone,
  type ValidatorOptions,
} from '../options'
import type { RowMemory, Validator } from '../Validator'
import { rootPlace, type Place } from './place'
import { SchemaWalker, type WalkerHost } from './SchemaWalker'
import type { Step, Walk, Walker } from './step'
import { StepTable } from './StepTable'

/** Checks a value by walking the linked schema. It evaluates no code, and finds what Ajv finds. */
export class WalkValidator implements Validator, Walk, WalkerHost {
  readonly rewrites: boolean
  readonly faults = new FaultLog()
  private readonly table: StepTable
  private readonly customKeywords: string[]
  private readonly walkers = new WeakMap<Schema, Walker>()
  private formats?: Map<string, Format>

  /** `isStandIn`: Ajv is on its way, so a keyword that only Ajv can run is no fault. */
  constructor(
    readonly options: ValidatorOptions,
    isStandIn = false,
  ) {
    this.rewrites = changesKeys(options) || changesValues(options)
    this.table = new StepTable(options, isStandIn)
    this.customKeywords = customKeywordNames(options)
  }

  check(
    schema: Schema,
    value: unknown,
    rows?: RowMemory,
  ): SchemaFailure | undefined {
    const found: SchemaFailure[] = []
    this.walkerOf(schema).apply(this.start(value, rows), found)
    return found[0]
  }

  /** Quicker than `check`, since it stops at the first failure. */
  matches(schema: Schema, value: unknown): boolean {
    return this.walkerOf(schema).apply(this.start(value))
  }

  readonly walkerOf = (schema: Schema): Walker => {
    let walker = this.walkers.get(schema)
    if (!walker)
      this.walkers.set(schema, (walker = new SchemaWalker(schema, this)))
    return walker
  }

  stepsOf(schema: Schema): Step[] {
    return this.table.stepsOf(schema, this)
  }

  isRepeatable(schema: Schema): boolean {
    return (
      !this.rewrites &&
      dependsOnValueAlone(schema, this.options) &&
      !this.customKeywords.some((keyword) => keyword in schema.raw)
    )
  }

  format(name: unknown): FormatCheck | undefined {
    if (this.options.ajvOptions?.validateFormats === false) return
    const format = (this.formats ??= formatsOf(this.options)).get(
      name as string,
    )
    return format && format !== true ? toFormatCheck(format) : undefined
  }

  private start(value: unknown, rows?: RowMemory): Place {
    return rootPlace({ root: this.rewrites ? clone(value) : value, rows })
  }
}
