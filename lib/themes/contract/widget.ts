import type { ExtractPropTypes, ExtractPublicPropTypes, PropType } from 'vue'
import type { Translate, Word } from '../../core/locales/en'

export type Size = 'large' | 'medium' | 'small' | 'mini'

export interface Option {
  label: string
  /** Any JSON value. `undefined` marks a heading, whose `children` are the choices. */
  value?: unknown
  disabled?: boolean
  description?: string
  children?: Option[]
}

/** Attributes that name a control and tie it to its help and errors. */
export interface ControlAria {
  'aria-label'?: string
  'aria-describedby'?: string
  'aria-invalid'?: true
  'aria-required'?: true
}

/** What every widget receives. `additionProps` arrive beside these, as attributes. */
export const widgetProps = {
  /** The field's value. Date and time widgets get, and give back, local wall-clock text. */
  value: { type: null as unknown as PropType<unknown> },
  /** The value for a text box: as typed, or else written for the locale. */
  text: { type: String, default: '' },
  /** Takes the new value, or typed text for a number. `undefined` and `''` clear the field. */
  onChange: {
    type: Function as PropType<(value: unknown) => void>,
    required: true,
  },
  /** Call it when focus leaves the widget as a whole. */
  onBlur: { type: Function as PropType<() => void>, required: true },
  /** Reports input that cannot become a value, such as half a date. The next change clears it. */
  onProblem: {
    type: Function as PropType<(word: Word | undefined) => void>,
    required: true,
  },
  /** Makes validation and submit wait for work in progress, such as an upload. */
  onBusy: {
    type: Function as PropType<(work: Promise<unknown>) => void>,
    required: true,
  },
  errors: { type: Array as PropType<string[]>, default: () => [] },
  /** The field's keywords, with references followed and parts merged. */
  schema: {
    type: Object as PropType<Record<string, unknown>>,
    required: true,
  },
  /** The choices, a loaded value outside them included. For a text box: suggestions. */
  options: { type: Array as PropType<Option[]>, default: () => [] },
  optionsState: {
    type: String as PropType<'ready' | 'loading' | 'failed'>,
    default: 'ready',
  },
  /** Present when options come from a function: asks it again, with this search text. */
  onSearch: Function as PropType<(text: string) => void>,
  /** The value is a list of choices or files. */
  multiple: Boolean,
  /** The schema allows `null`, which `onChange(null)` stores. */
  nullable: Boolean,
  /** A one-line text box may give text with a line break. The field then draws a text area under the same `id`. */
  growsLines: Boolean,
  /** For the control that the label points to; unique on the page. */
  id: { type: String, required: true },
  path: { type: String, required: true },
  /** The field's name in words, for naming buttons and inner controls. */
  label: { type: String, default: '' },
  aria: { type: Object as PropType<ControlAria>, default: () => ({}) },
  placeholder: String,
  required: Boolean,
  disabled: Boolean,
  readonly: Boolean,
  size: String as PropType<Size>,
  locale: { type: String, default: 'en' },
  t: { type: Function as PropType<Translate>, required: true },
} as const

export type WidgetProps = ExtractPropTypes<typeof widgetProps>
export type PublicWidgetProps = ExtractPublicPropTypes<typeof widgetProps>

/** What the form should know about a widget. It declares them as its `traits` member. */
export interface WidgetTraits {
  /** How its label stands to it: see `FieldFrame.kind`. */
  frame?: 'control' | 'toggle' | 'controls'
  /** It shows `text` in a box, so a default is hinted as bare text. */
  isTextBox?: boolean
  /** It offers `options`, so a loaded value outside them is added to them. */
  listsChoices?: boolean
}

export type WidgetName =
  | 'text'
  | 'textarea'
  | 'password'
  | 'number'
  | 'range'
  | 'rate'
  | 'checkbox'
  | 'switch'
  | 'select'
  | 'radio'
  | 'date'
  | 'time'
  | 'datetime'
  | 'daterange'
  | 'timerange'
  | 'datetimerange'
  | 'color'
  | 'file'
  | 'images'
  | 'tree-select'
  | 'cascader'
