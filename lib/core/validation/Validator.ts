import type { Container } from '../json'
import type { Schema } from '../schema/types'
import type { SchemaFailure } from './failures'
import type { ValidatorOptions } from './options'

/** What earlier checks found out about rows. Whoever changes a row, or anything in it, must take it out. */
export interface RowMemory {
  /** The schema that each row last passed. */
  readonly passed: WeakMap<Container, Schema>
  /** For `uniqueItems`. */
  readonly hashes: WeakMap<Container, number>
}

/**
 * Decides whether a value satisfies a linked schema, strictly by the specification.
 * Which failures matter to a person, where they show and how they read is decided by `collectIssues`.
 */
export interface Validator {
  /** Why the value fails, or `undefined` if it passes. It never throws, and never writes to the value. */
  check(
    schema: Schema,
    value: unknown,
    rows?: RowMemory,
  ): SchemaFailure | undefined
}

/**
 * Makes a validator that compiles one linked schema to code, given the keywords that it uses.
 * With `mayMatch` it need not compile the branches of a union that a value cannot take.
 */
export type Compiler = (
  keywords: ReadonlySet<string>,
  options: ValidatorOptions,
  mayMatch?: (schema: Schema, value: unknown) => boolean,
) => Validator

/** Where a schema gets its compiler. While there is none, the walk checks values. */
export interface CompilerSource {
  readonly compiler?: Compiler
  /** One may still arrive. */
  readonly isPending?: boolean
}
