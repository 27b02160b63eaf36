import type { JsonType, Key } from '../../core/json'
import type { Shape } from '../../core/schema/resolve/shape'
import type { Trail } from '../../core/schema/resolve/trail'
import type { Sources } from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { FormEnv } from './FormEnv'
import type { Drawing } from './parts/Drawing'

/** The children that an object or a list draws. */
export interface Contents {
  /** An absent object that offers `add` instead of its fields. */
  showsOnlyAdd: boolean
  /** The keys that it lists, in the order of the page. */
  keys: readonly string[]
  /** Those of them that the schema names. */
  named: readonly string[]
  /** The rows drawn. */
  length: number
  isFull: boolean
}

export type Kind = Exclude<JsonType, 'integer'>

/** A declared key, a map's entry, a list's row, or a fixed place in a tuple. */
export type Role = 'root' | 'property' | 'entry' | 'row' | 'slot'

/** All that drawing a field depends on, apart from its value and errors. Compared key by key. */
export interface FieldDescriptor extends Contents {
  path: string
  role: Role
  shape: Shape
  sources: Sources
  ui: UiSchema
  kind: Kind
  required: boolean
  /** One widget draws it whole, even if it is an object or a list. */
  isLeaf: boolean
  /** The items of a list that is one multi-select, or one picker of files. */
  items: Shape | undefined
  /** From the hints or the schema. */
  title: string | undefined
  /** What a row is called by its own content. */
  rowTitle: string | undefined
  /** `fields="set"` holds for it. */
  isSetOnly: boolean
  isPresent: boolean
  /** The value is of a kind that this field cannot edit into the right one. */
  isMisfit: boolean
  /** For an item: whether it is the last that the value has, and whether its list is full. */
  isLast: boolean
  isInFull: boolean
  /** Read-only by its own schema or hints, or an ancestor's. */
  isLocked: boolean
  /** The hints of the nearest field, this or one above, that can disable it. */
  disabler: UiSchema | undefined
}

/** What a descriptor is worked out from: a field, as far as it has been read. */
export interface FieldFacts {
  readonly env: FormEnv
  readonly parent: (FieldFacts & { descriptor: FieldDescriptor }) | undefined
  readonly key: Key
  readonly value: unknown
  readonly shape: Shape
  readonly trail: Trail | undefined
  readonly drawing: Drawing
}
