import type { Container } from '../json'
import type { Schema } from '../schema/types'
import type { SchemaFailure } from './failures'
import type { ValidatorOptions } from './options'

/** The schema that each row last passed. Whoever changes a row, or anything in it, must take it out. */
export type PassedRows = WeakMap<Container, Schema>

/**
 * Decides whether a value satisfies a linked schema, strictly by the specification.
 * Which failures matter to a person, where they show and how they read is decided by `collectIssues`.
 */
export interface Validator {
  /** Why the value fails, or `undefined` if it passes. It never throws, and never writes to the value. */
  check(
    schema: Schema,
    value: unknown,
    passedRows?: PassedRows,
  ): SchemaFailure | undefined
  /** Does a little of the work that checking against `root` will need. Returns whether any is left. */
  prepare(root: Schema): boolean
}

/** Makes the validator of one linked schema, given the keywords that it uses. */
export type ValidatorFactory = (
  keywords: ReadonlySet<string>,
  options: ValidatorOptions,
) => Validator
