import type { Component, ExtractPropTypes, PropType } from 'vue'
import type { SchemaOptions } from '../../core/CompiledSchema'
import type { LoadSchema } from '../../core/schema/link/documents'
import type { JsonSchema } from '../../core/schema/types'
import type { CustomValidate } from '../../core/validation/customValidate'
import type { Messages } from '../../core/validation/describe'
import type {
  AjvOptions,
  FormatDefinition,
  OneOrMany,
  ValidatorOptions,
} from '../../core/validation/options'
import type { LabelPosition, PartialTheme, Size } from '../../themes/contract'
import type { RjsfUiSchema, UiSchema } from '../uiSchema/types'
import type { ContextRef } from './contextTypes'

export interface CustomFormat extends FormatDefinition {
  /** Draws the fields of this format: a widget, or a `v-model` component. */
  component?: Component
}

type ValueHandler = (value: unknown) => void

// Without a runtime type, Vue neither casts booleans nor warns before the form can explain.
const anything = <T>() => ({ type: null as unknown as PropType<T> })

/** A switch that `mode` sets unless the app does. */
const byMode = { type: Boolean, default: undefined } as const

export const schemaFormProps = {
  /** `undefined` and `null` stand for one that is still loading. */
  schema: anything<JsonSchema | null>(),
  value: anything<unknown>(),
  modelValue: anything<unknown>(),
  onChange: [Function, Array] as PropType<ValueHandler | ValueHandler[]>,
  uiSchema: Object as PropType<UiSchema | RjsfUiSchema>,
  locale: String,
  contextRef: [Object, Function] as PropType<ContextRef | null>,

  customValidate: Function as PropType<CustomValidate>,
  customFormats: [Object, Array] as PropType<OneOrMany<CustomFormat>>,
  customKeywords: [Object, Array] as PropType<
    ValidatorOptions['customKeywords']
  >,
  ajvOptions: Object as PropType<AjvOptions>,
  messages: Object as PropType<Messages>,
  schemas: [Object, Array] as PropType<SchemaOptions['schemas']>,
  loadSchema: Function as PropType<LoadSchema>,
  extraErrors: Object as PropType<
    Record<string, string | readonly string[] | undefined>
  >,
  extraErrorsBlockSubmit: { type: Boolean, default: true },
  omitExtraKeys: Boolean,
  baseline: { type: String as PropType<'mount' | 'load'>, default: 'mount' },
  validateOn: {
    type: String as PropType<'blur' | 'change' | 'submit'>,
    default: 'blur',
  },

  mode: { type: String as PropType<'form' | 'config'>, default: 'form' },
  defaults: String as PropType<'fill' | 'placeholder'>,
  fields: String as PropType<'all' | 'set'>,
  showExtraKeys: byMode,
  collapsible: byMode,
  search: byMode,
  markdown: byMode,
  rawEdit: byMode,
  keyLabels: String as PropType<'keys' | 'words'>,
  errorSummary: Boolean,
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
