import type { VNode, VNodeChild } from 'vue'
import type {
  Chooser,
  FieldFrame,
  PagesFrame,
  Size,
  WidgetProps,
} from '../contract'
import type { Attrs } from './define'
import type { IconName } from './icon'

export interface ButtonSpec {
  /** An `icon` button has no text. A `link` stands in running text. */
  variant: 'primary' | 'secondary' | 'icon' | 'link'
  text?: string
  icon?: IconName
  size?: Size
  /** For the `button` element: `disabled`, listeners, its name and its marks. */
  attrs: Attrs
}

/** What all controls have in common. */
export interface ControlSpec {
  /** For the element that takes focus: `id`, `name`, ARIA attributes and the like. */
  attrs: Attrs
  size?: Size
  disabled?: boolean
  readonly?: boolean
  invalid?: boolean
  /** The widget's props, where the control is a field's own, and not a key, chooser or search. */
  field?: WidgetProps
  /** From the uiSchema, for the UI kit's component. */
  additionProps?: Attrs
}

export interface InputSpec extends ControlSpec {
  type: 'text' | 'textarea' | 'password' | 'email' | 'url'
  text: string
  onText(text: string): void
  onBlur?(event: FocusEvent): void
  placeholder?: string
  /** For the outermost element. */
  class?: string
  /** A button at the end of the box. */
  suffix?: VNode
}

/** One line of a select. */
export interface SelectEntry {
  /** Stands for the option's value, which may be any JSON. Unique in the list. */
  value: string
  label: string
  disabled: boolean
  /** Makes it a heading, which cannot be chosen. */
  children?: SelectEntry[]
}

export interface SelectSpec extends ControlSpec {
  entries: SelectEntry[]
  /** A list, even where only one can be chosen. It stays the same array until the choice changes. */
  selected: string[]
  onSelect(values: string[]): void
  onBlur?(): void
  multiple?: boolean
  clearable?: boolean
  loading?: boolean
  placeholder?: string
  /** Present when the list can be searched. `entries` are filtered already. */
  onSearch?(text: string): void
  query?: string
  /** For the end of the open list: a button that lists more. */
  footer?: VNode
}

/** A checkbox or switch on its own. The field draws its label. */
export interface CheckboxSpec extends ControlSpec {
  type: 'checkbox' | 'switch'
  checked: boolean
  /** Neither on nor off. */
  mixed: boolean
  onChange(checked: boolean): void
  field: WidgetProps
}

/** One radio or checkbox of a group, with its label. */
export interface ChoiceSpec extends ControlSpec {
  type: 'radio' | 'checkbox'
  label: string
  checked: boolean
  onToggle(): void
  /** `plain`, `bordered` or `button`. */
  variant: unknown
}

/** The frame of one value. */
export interface FormItemSpec {
  frame: FieldFrame
  /** For the outermost element. */
  attrs: Attrs
  /** Absent in a row or cell, and where the label stands beside a checkbox. */
  label?: () => VNodeChild
  /** The id that the label points to. A label over several controls has none. */
  labelFor?: string
  /** The control, its buttons, notes and errors. */
  content(): VNodeChild[]
}

/** Picks files. Checking, storing and listing them is not its job. */
export interface FilePickerSpec extends ControlSpec {
  accept?: string
  onPick(files: File[]): void
  /** For the element that takes focus, if that is not the file input. */
  triggerId: string
  /** The files so far, to draw beside it. */
  list: VNode[]
  field: WidgetProps
}

export interface ProgressSpec {
  label: string
  /** From 0 to 1; unknown until the first report. */
  fraction?: number
}

/** The controls of a UI kit, as render functions. */
export interface Primitives {
  button(button: ButtonSpec): VNode
  input(input: InputSpec): VNode
  select(select: SelectSpec): VNode
  checkbox(checkbox: CheckboxSpec): VNode
  choice(choice: ChoiceSpec): VNode
  formItem(item: FormItemSpec): VNode
  filePicker(picker: FilePickerSpec): VNodeChild
  progress(progress: ProgressSpec): VNode
  tag(text: string): VNode
  /** The row of steps above a page. `errorCount` gives a page's badge. */
  stepper(frame: PagesFrame, errorCount: (index: number) => VNodeChild): VNode
}

/** What the shared structure is drawn with. */
export interface Kit extends Omit<
  Primitives,
  'select' | 'choice' | 'formItem'
> {
  /** Of the structure's class names. */
  prefix: string
  chooser(chooser: Chooser, size?: Size): VNode
}
