import type { Options } from 'ajv'
import type { Component, ExtractPropTypes, PropType, Ref } from 'vue'
import type { SchemaOptions } from '../../core/CompiledSchema'
import type { LoadSchema } from '../../core/schema/link/documents'
import type { JsonSchema } from '../../core/schema/types'
import type { CustomValidate } from '../../core/validation/customValidate'
import type { Messages } from '../../core/validation/describe'
import type { Verdict } from '../../core/validation/issues'
import type {
  CustomKeyword,
  FormatDefinition,
  OneOrMany,
} from '../../core/validation/options'
import type { LabelPosition, PartialTheme, Size } from '../../themes/contract'
import type { UiSchema } from '../uiSchema/types'

export interface CustomFormat extends FormatDefinition {
  /** Draws the fields of this format: a widget, or a `v-model` component. */
  component?: Component
}

export interface FormContext {
  /** Checks everything and shows the errors. It never rejects over bad data or a bad schema. */
  doValidate(): Promise<Verdict>
  /** The same for some fields and what is inside them. */
  validateField(paths: OneOrMany<string>): Promise<Verdict>
  /** Hides errors, of all fields if none is named. */
  clearValidate(paths?: OneOrMany<string>): void
  /** Draws a field if need be, opens its tab or step, and focuses it. */
  focus(path: string): Promise<void>
  /** A deep copy of the value. */
  getFormData<T = unknown>(): T
  /** Replaces the value, or merges into it, and clears errors. */
  setFormData(data: unknown, options?: { merge?: boolean }): void
  /** The value through `serialize`. */
  getSubmitData<T = unknown>(): T
  /** Writes a payload's declared fields through `deserialize`. */
  setSubmitData(payload: unknown): void
  resetForm(): void
  /** Makes the current value the one that `resetForm` and `dirty` go by. */
  captureInitialData(): void
  readonly dirty: boolean
  readonly validating: boolean
}

/** A template unwraps `ref({})` to its object, which then receives the members. */
export type ContextRef =
  | Ref<Partial<FormContext> | null | undefined>
  | ((context: FormContext) => void)
  | Partial<FormContext>

type ValueHandler = (value: unknown) => void

// Without a runtime type, Vue neither casts booleans nor warns before the form can explain.
const anything = <T>() => ({ type: null as unknown as PropType<T> })

export const schemaFormProps = {
  schema: { ...anything<JsonSchema>(), required: true },
  value: anything<unknown>(),
  modelValue: anything<unknown>(),
  onChange: [Function, Array] as PropType<ValueHandler | ValueHandler[]>,
  uiSchema: Object as PropType<UiSchema>,
  locale: String,
  contextRef: [Object, Function] as PropType<ContextRef | null>,

  customValidate: Function as PropType<CustomValidate>,
  customFormats: [Object, Array] as PropType<OneOrMany<CustomFormat>>,
  customKeywords: [Object, Array] as PropType<OneOrMany<CustomKeyword>>,
  ajvOptions: Object as PropType<Options>,
  messages: Object as PropType<Messages>,
  schemas: [Object, Array] as PropType<SchemaOptions['schemas']>,
  loadSchema: Function as PropType<LoadSchema>,
  extraErrors: Object as PropType<
    Record<string, string | readonly string[] | undefined>
  >,
  validateOn: {
    type: String as PropType<'blur' | 'change' | 'submit'>,
    default: 'blur',
  },

  defaults: {
    type: String as PropType<'fill' | 'placeholder'>,
    default: 'fill',
  },
  showExtraKeys: Boolean,
  immutable: Boolean,
  lazy: { type: Boolean, default: true },

  widgets: Object as PropType<Record<string, Component>>,
  theme: Object as PropType<PartialTheme>,
  disabled: Boolean,
  readonly: Boolean,
  size: String as PropType<Size>,
  labelPosition: String as PropType<LabelPosition>,
  labelWidth: [String, Number] as PropType<string | number>,
  labelSuffix: String,
  inline: Boolean,
  cols: Number,
  gutter: [String, Number] as PropType<string | number>,
  tag: { type: String, default: 'form' },
} as const

export type FormProps = Readonly<ExtractPropTypes<typeof schemaFormProps>>
