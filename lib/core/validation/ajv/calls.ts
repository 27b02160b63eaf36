import type { Schema, Union } from '../../schema/types'
import type { Failure } from '../failures'

// Ajv compiles a schema in small units, and never sees a `$ref` or a union. Where one
// stood, a unit has the keyword below, which hands the value back to `AjvValidator`.

/** Its value is an index into the validator's list of calls. */
export const CALL = '$call'
/** The same, run after the schema's other keywords. */
export const LAST_CALL = '$lastCall'

/** Check the value against a schema. */
export interface SchemaCall {
  kind: 'schema'
  schema: Schema
}

/** Check these properties of the value against one schema. */
export interface KeysCall {
  kind: 'keys'
  schema: Schema
  keys: string[]
  /** The latest plain value that passed, for each of `keys`. */
  passed?: unknown[]
}

/** Check each item of the value against a schema. */
export interface RowsCall {
  kind: 'rows'
  schema: Schema
}

/** Check the value against the branches of one of the schema's unions. */
export interface UnionCall {
  kind: 'union'
  schema: Schema
  union: Union
}

/** Check the keys or items that nothing else in the schema has evaluated. */
export interface UnevaluatedCall {
  kind: 'unevaluated'
  schema: Schema
}

export type Call =
  SchemaCall | KeysCall | RowsCall | UnionCall | UnevaluatedCall

export interface Outcome {
  failures?: Failure[]
}

export const PASSED: Outcome = {}

/** Runs something on one value. Ajv's keywords want to know its parent and its key there. */
export type Apply<What> = (
  what: What,
  data: unknown,
  path: string,
  parent?: unknown,
  key?: string | number,
) => Outcome
