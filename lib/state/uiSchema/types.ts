import type { RuleItem, Values } from 'async-validator'
import type { Component, StyleValue } from 'vue'
import type { WidgetName } from '../../themes/contract'

/** Methods over `Values`, the type of a rule's `source`, so that an app may narrow them to its own data. */
interface Callbacks {
  condition(parent: Values, root: Values): unknown
  options(
    data: Values,
    search: string,
  ): readonly UiOption[] | Promise<readonly UiOption[]>
  itemTitle(row: Values, index: number): unknown
  serialize(value: unknown, parent: Values): unknown
  deserialize(value: unknown, payload: Values): unknown
}

/** A function of the parent object and the whole value, or a JSON Schema that the parent must match. */
export type UiCondition =
  Callbacks['condition'] | Record<string, unknown> | boolean

export type OptionsFunction = Callbacks['options']

export type UiOption =
  | string
  | number
  | boolean
  | null
  | {
      value?: unknown
      label?: string
      description?: string
      disabled?: boolean
      /** Makes this a group. */
      options?: readonly UiOption[]
      /** Makes this a node of a tree. */
      children?: readonly UiOption[]
    }

export type Trigger = 'blur' | 'change'

export interface Rule extends Omit<RuleItem, 'validator' | 'asyncValidator'> {
  trigger?: Trigger | readonly Trigger[]
  validator?(...args: Parameters<NonNullable<RuleItem['validator']>>): unknown
  asyncValidator?(
    ...args: Parameters<NonNullable<RuleItem['validator']>>
  ): unknown
}

/** As Element Plus types a rule. A trigger that is neither `blur` nor `change` never fires. */
type ElementRule = Omit<Rule, 'trigger'> & {
  trigger?: string | readonly string[]
}

/** The keys of an object, or of any branch of a union of objects.  */
type KeyOf<Value> = Value extends readonly unknown[]
  ? never
  : Value extends object
    ? keyof Value & string
    : never

type ValueAt<Value, Key> = Value extends object
  ? Key extends keyof Value
    ? Value[Key]
    : never
  : never

type ItemOf<Value> = Value extends readonly (infer Item)[] ? Item : never

export type ClassValue =
  string | Record<string, unknown> | readonly ClassValue[]

export interface UiGroup<Key extends string = string> {
  name: string
  title?: string
  description?: string
  fields: readonly Key[]
  cols?: number
  gutter?: number | string
  hidden?: boolean
  show?: UiCondition
  class?: ClassValue
  style?: StyleValue
  headerClass?: ClassValue
  headerStyle?: StyleValue
  bodyClass?: ClassValue
  bodyStyle?: StyleValue
}

/** The hints that name no field. */
interface Hints {
  title?: string
  description?: string
  help?: string
  placeholder?: string
  widget?: WidgetName | (string & {}) | Component
  component?: string | Component
  /** The prop of a `component` whose model is not `modelValue`. */
  modelProp?: string
  /** Labels for the schema's choices, in their order. */
  enumNames?: readonly string[]
  /** Those of the schema's choices that cannot be picked. */
  enumDisabled?: readonly unknown[]
  additionProps?: Record<string, unknown>
  withFormItem?: boolean
  /** What clearing stores. */
  emptyValue?: unknown
  options?: readonly UiOption[] | OptionsFunction

  layout?: 'sections' | 'tabs' | 'steps' | 'table'
  /** `set` draws only the keys that are set, required or in error, here and below. */
  fields?: 'all' | 'set'
  /** Starts folded. */
  collapsed?: boolean
  /** On a list: the key whose value titles each row, or a function of the row. */
  itemTitle?: string | Callbacks['itemTitle']
  addable?: boolean
  removable?: boolean
  movable?: boolean
  copyable?: boolean
  cols?: number
  gutter?: number | string
  span?: number
  class?: ClassValue
  style?: StyleValue

  hidden?: boolean
  disabled?: boolean
  readonly?: boolean
  show?: UiCondition
  disabledWhen?: UiCondition
  rules?: Rule | readonly ElementRule[]
  serialize?: Callbacks['serialize']
  deserialize?: Callbacks['deserialize']
}

interface UntypedUiSchema extends Hints {
  /** Keys in the order to draw them; `*` stands for the rest. */
  order?: readonly string[]
  groups?: readonly UiGroup[]
  properties?: Record<string, UiSchema>
  additionalProperties?: UiSchema
  items?: UiSchema | readonly UiSchema[]
  oneOf?: readonly UiSchema[]
  anyOf?: readonly UiSchema[]
}

interface TypedUiSchema<Value> extends Hints {
  order?: readonly (KeyOf<Value> | '*')[]
  groups?: readonly UiGroup<KeyOf<Value>>[]
  properties?: string extends KeyOf<Value>
    ? Record<string, UiSchema<ValueAt<Value, string>>>
    : { [Key in KeyOf<Value>]?: UiSchema<ValueAt<Value, Key>> }
  additionalProperties?: UiSchema
  items?: UiSchema<ItemOf<Value>> | readonly UiSchema<ItemOf<Value>>[]
  oneOf?: readonly UiSchema<Value>[]
  anyOf?: readonly UiSchema<Value>[]
}

/** Hints for drawing. Given the value's type, it checks the names of fields. */
export type UiSchema<Value = unknown> = unknown extends Value
  ? UntypedUiSchema
  : TypedUiSchema<Value>

/** A uiSchema as react-jsonschema-form writes it. */
export type RjsfUiSchema =
  | { [hint: `ui:${string}`]: unknown }
  | { [field: string]: RjsfUiSchema | readonly RjsfUiSchema[] }
