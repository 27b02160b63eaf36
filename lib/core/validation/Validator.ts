import type { ErrorObject } from 'ajv'
import type { Schema } from '../schema/types'
import type { PassedRows } from './ajv/repeats'
import type { ValidatorOptions } from './options'

/** Decides whether a value satisfies a schema. A precompiled validator could stand in for Ajv here. */
export interface Validator {
  /** Ajv's errors as a tree: an error of keyword `$call` holds the errors of a `Call`. */
  check(schema: Schema, value: unknown, passedRows?: PassedRows): ErrorObject[]
  /** Does a little of the work that checking against `root` will need. Returns whether any is left. */
  prepare(root: Schema): boolean
}

/** Makes the validator of one linked schema, given the keywords that it uses. */
export type ValidatorFactory = (
  keywords: ReadonlySet<string>,
  options: ValidatorOptions,
) => Validator
