import type { JsonObject } from '../json'
import type { Schema, Union } from '../schema/types'

/** What a validator reports: a tree that follows the schema. One failure may stand in several places of it. */
export type Failure = SchemaFailure | KeywordFailure | UnionFailure

interface Located {
  /** The schema that failed, or that holds the keyword that did. */
  schema: Schema
  /** The value that it was applied to, as a JSON Pointer. For `required`, that is the object. */
  path: string
}

/**
 * All that one schema found wrong with one value. A subschema with an `errorMessage`
 * must be reported this way. Any other may instead add its failures to those of its parent.
 */
export interface SchemaFailure extends Located {
  kind: 'schema'
  failures: Failure[]
}

/**
 * One keyword that failed. Those that only pass the value on (`properties`, `items`, `allOf`, `$ref`)
 * have no failure of their own. Besides JSON Schema's keywords, there are `false schema`
 * and `schemaFault` (it could not be run).
 */
export interface KeywordFailure extends Located {
  kind: 'keyword'
  keyword: string
  /** The public `params` of the error, such as `{ limit: 3 }` or `{ missingProperty: 'name' }`. */
  params: JsonObject
  /** The words of an app's own keyword. */
  message?: string
  /** What failed under it: the `then` or `else` of an `if`, the items of `contains`, the name for `propertyNames`, a macro's expansion. */
  causes?: Failure[]
}

/** An `anyOf` or `oneOf` of which no branch passed, or a `oneOf` of which several did. */
export interface UnionFailure extends Located {
  kind: 'union'
  union: Union
  /** Empty, or the first two branches that passed. */
  passing: number[]
  /** Why one branch failed. It is asked for, because most branches are of no interest. */
  failureOf(branch: number): Failure | undefined
}
