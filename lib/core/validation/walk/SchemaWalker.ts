import { isContainer } from '../../json'
import { isPlain, type Schema } from '../../schema/types'
import type { Failure } from '../failures'
import { CIRCLE, type FaultLog } from '../FaultLog'
import { isSamePlace, pathOf, type Place } from './place'
import type { Step, Walker } from './step'

export interface WalkerHost {
  readonly rewrites: boolean
  readonly faults: FaultLog
  stepsOf(schema: Schema): Step[]
  /** Whether a plain schema gives one value the same answer every time. */
  isRepeatable(schema: Schema): boolean
}

/** Applies one schema. Its steps are made when a value first reaches it. */
export class SchemaWalker implements Walker {
  passed: unknown
  private steps?: Step[]
  private wasPrepared = false
  private isPlain = false
  private isRepeatable = false
  /** Linking cuts circles of `$ref` and `allOf`, so any that is left leads through such a schema. */
  private mayCircle = false
  /** The latest answer. It is reused, or references that double at every level would never finish. */
  private lastPlace?: Place
  private lastValue: unknown
  private lastPassed = false
  private lastFailure?: Failure

  constructor(
    private readonly schema: Schema,
    private readonly host: WalkerHost,
  ) {}

  apply(place: Place, found?: Failure[]): boolean {
    const { schema, host } = this
    const { value, trail } = place
    if (value === null && schema.orNull) return true
    // What is written to the value must not depend on where a check stopped.
    if (host.rewrites) found ??= []
    const start = found?.length ?? 0
    let isValid = true
    try {
      const steps = this.steps ?? this.prepare()
      if (this.mayCircle) {
        for (let open = trail; open; open = open.outer)
          if (open.schema === schema) throw CIRCLE
        place.trail = { schema, outer: trail }
      }
      if (this.remembers(place, found)) {
        if (!this.lastPassed) found?.push(this.lastFailure!)
        return this.lastPassed
      }
      for (let index = 0; index < steps.length && (isValid || found); index++)
        if (!steps[index](place, found)) isValid = false
    } catch (thrown) {
      const fault = host.faults.report(schema, pathOf(place), thrown)
      found?.splice(start, Infinity, fault)
      isValid = false
    } finally {
      place.trail = trail
    }
    const failure = isValid ? undefined : this.wrap(place, found, start)
    if (!this.isPlain) {
      this.lastPlace = place
      this.lastValue = value
      this.lastPassed = isValid
      this.lastFailure = failure
    } else if (isValid && this.isRepeatable && !isContainer(value))
      this.passed = value
    return isValid
  }

  private remembers(place: Place, found?: Failure[]): boolean {
    return (
      this.lastValue === place.value &&
      isSamePlace(this.lastPlace, place) &&
      (this.lastPassed || !found || !!this.lastFailure)
    )
  }

  /** Replaces what this schema added to `found` with one failure that holds it all. */
  private wrap(
    place: Place,
    found: Failure[] | undefined,
    start: number,
  ): Failure | undefined {
    found?.push({
      kind: 'schema',
      schema: this.schema,
      path: pathOf(place),
      failures: found.splice(start),
    })
    return found?.at(-1)
  }

  private prepare(): Step[] {
    const { schema, host } = this
    this.isPlain = isPlain(schema)
    this.isRepeatable = this.isPlain && host.isRepeatable(schema)
    this.mayCircle = !!(
      schema.unions ??
      schema.if ??
      schema.not ??
      schema.dependents
    )
    const steps = host.stepsOf(schema)
    // Most fields of a wide form are checked once, and `passed` answers for them from then on.
    if (this.wasPrepared || !this.isRepeatable) this.steps = steps
    this.wasPrepared = true
    return steps
  }
}
