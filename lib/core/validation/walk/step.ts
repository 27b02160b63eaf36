import type { JsonObject } from '../../json'
import type { Schema } from '../../schema/types'
import type { Failure } from '../failures'
import type { FormatCheck } from '../formats/formatsOf'
import type { ValidatorOptions } from '../options'
import { pathOf, type Place } from './place'

/** Whether a value passes. It adds every reason why not to `found`; without that, it stops at the first. */
export type Step = (place: Place, found?: Failure[]) => boolean

/** A schema, ready to be applied. */
export interface Walker {
  apply: Step
  /** The latest plain value that passed, if nothing else has a say. A keystroke changes one of many. */
  readonly passed: unknown
}

/** What the steps of one schema need from the validator. */
export interface Walk {
  readonly options: ValidatorOptions
  /** The app's options or keywords write to the value, which is then a copy. */
  readonly rewrites: boolean
  walkerOf(schema: Schema): Walker
  /** `undefined` for one that is unknown, or switched off. */
  format(name: unknown): FormatCheck | undefined
}

/** Makes the step for a keyword, if the schema has it. It throws if the keyword cannot be run. */
export type StepMaker = (
  schema: Schema,
  walk: Walk,
  keyword: string,
) => Step | undefined

/** In the order in which Ajv runs them, so that a field lists its errors in the same order. */
export type StepMakers = Record<string, StepMaker>

export function fail(
  found: Failure[] | undefined,
  schema: Schema,
  place: Place,
  keyword: string,
  params: JsonObject = {},
  causes?: Failure[],
): false {
  found?.push({
    kind: 'keyword',
    schema,
    path: pathOf(place),
    keyword,
    params,
    causes,
  })
  return false
}

/** `every`, but it goes on after a failure while reasons are wanted. */
export function all<T>(
  items: Iterable<T>,
  found: Failure[] | undefined,
  passes: (item: T) => boolean,
): boolean {
  let isValid = true
  for (const item of items)
    if (!passes(item)) {
      if (!found) return false
      isValid = false
    }
  return isValid
}
