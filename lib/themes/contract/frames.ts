import type { StyleValue, VNodeChild } from 'vue'
import type { Translate } from '../../core/locales/en'
import type { ControlAria, Size } from './widget'

export type LabelPosition = 'top' | 'left' | 'right'

/** The form-wide look. What the app left unset is `undefined`: the theme decides. */
export interface Look {
  size?: Size
  labelPosition?: LabelPosition
  /** A CSS length. */
  labelWidth?: string
  labelSuffix?: string
  inline?: boolean
  /** Config mode: a value takes one line where there is room. */
  dense?: boolean
}

/** A button, marked `data-action={name}`. */
export interface Action {
  name: 'add' | 'remove' | 'up' | 'down' | 'copy' | 'next' | 'back'
  /** The short word, to show. */
  text: string
  /** The accessible name, which also says what the button acts on. */
  label: string
  disabled: boolean
  run(): void
}

/** A further button of a field, marked `data-action={name}`. */
export interface Tool extends Omit<Action, 'name'> {
  /**
   * - `toggle`: folds or unfolds the field.
   * - `add-field`: opens the picker of keys that are not set.
   * - `raw`: switches to the value's JSON text, and back.
   * - `clear`: sets the value to `null`.
   */
  name: 'toggle' | 'add-field' | 'raw' | 'clear'
  /** Whether what it opens or switches to is on show. */
  isOn?: boolean
}

/** An object, list or row that folds to one line. While `toggle.isOn` is `false`, it has no content. */
export interface Fold {
  toggle: Tool
  /** What it holds, in short. Empty while it is open. */
  summary: string
  /** How many errors it hides. */
  errorCount: number
}

/** The handle that a row is dragged by. It is for pointers only: the arrows serve the keyboard. */
export interface Grip {
  label: string
  /** Bind it to the handle's `pointerdown`. The handle needs `touch-action: none`. */
  start(event: PointerEvent): void
}

/** A union's chooser, marked `data-role="branch"`. */
export interface Chooser {
  id: string
  /** The accessible name. */
  label: string
  branches: string[]
  selected: number
  /** What the selected branch says about itself. */
  description?: string
  disabled: boolean
  select(index: number): void
}

/** A map entry's key input, marked `data-role="key"`. It stands in for the label. */
export interface EntryKey {
  id: string
  /** The accessible name. */
  label: string
  text: string
  suggestions: string[]
  disabled: boolean
  /** Call it on blur and on Enter. On `false` the key was refused: show `text` again. */
  commit(text: string): boolean
}

/** Everything around a control, or around the fields of an object or list. */
export interface FieldFrame {
  /**
   * - `control`: one control, which the label points to.
   * - `toggle`: a checkbox or switch, which the label points to and stands beside.
   * - `controls`: several controls that make one value; the label is their legend.
   * - `section`: the fields of an object or list; the label is their legend.
   * - `bare`: no label, text or errors; choosers, key and actions are still drawn.
   */
  kind: 'control' | 'toggle' | 'controls' | 'section' | 'bare'
  /** Goes on the wrapper as `data-path`. `''` is the root, which needs no box. */
  path: string | undefined
  /** The control's id. The frame's own elements use `${id}-label`, `-description`, `-help` and `-errors`. */
  id: string
  /** Empty for a root without a title. */
  label: string
  /** A row of a list or a cell of a table: the control has its own name, so the label need not show. */
  place?: 'row' | 'cell'
  required: boolean
  deprecated: boolean
  disabled: boolean
  description?: string
  help?: string
  /** Each is marked `data-role="error"`. */
  errors: string[]
  /** Work in progress, such as a slow check. */
  status?: string
  /** An absent object that only offers `add`, or a list or map with nothing in it. */
  empty: boolean
  choosers: Chooser[]
  entryKey?: EntryKey
  /** Move, copy and remove, for this field itself. */
  actions: Action[]
  add?: Action
  tools?: Tool[]
  fold?: Fold
  grip?: Grip
  /** Present when descriptions and help are Markdown: draws one of them as elements. */
  markdown?(text: string): VNodeChild
  /** For a `section` that can hide its fields: see `GroupFrame.mustOpen`. */
  mustOpen?(): boolean
  /** Grid columns to take; `full` is the whole row. */
  span?: number | 'full'
  class?: unknown
  style?: StyleValue
  /** The size in `look`, where it is given for this field alone. */
  ownSize?: Size
  look: Look
  t: Translate
}

export interface FormFrame {
  tag: string
  /** For the root element: `id`, `lang`, `dir`, `novalidate`, listeners and the app's attributes. */
  attrs: Record<string, unknown>
  look: Look
}

/** The fields of one object, or the rows of one list. Each child is a field's wrapper or a gap. */
export interface GridFrame {
  kind: 'fields' | 'rows'
  cols: number
  /** A CSS length. */
  gutter?: string
  inline: boolean
}

export interface GroupFrame {
  id: string
  name: string
  title?: string
  description?: string
  /** Inside tabs or steps, which show the title themselves. */
  panel: boolean
  /** Reactive: whether the form is about to focus a field inside. A part that hides its content then shows it. */
  mustOpen?(): boolean
  class?: unknown
  style?: StyleValue
  headerClass?: unknown
  headerStyle?: StyleValue
  bodyClass?: unknown
  bodyStyle?: StyleValue
  /** As in `FieldFrame`. */
  markdown?(text: string): VNodeChild
}

/** Groups shown one at a time. The default slot is the active one. */
export interface PagesFrame {
  id: string
  label: string
  pages: { name: string; title: string; errorCount: number }[]
  active: number
  /** Steps check the pages on the way, and may stop short. */
  select(index: number): void
  /** Steps only. */
  back?: Action
  next?: Action
  /** Steps only. Bind it around the page, so that Enter moves on instead of submitting. */
  onKeydown?(event: KeyboardEvent): void
  look: Look
  t: Translate
}

/** Stable while its row lives. Call the functions while rendering: they read reactive state. */
export interface TableRow {
  key: string
  /** A gap, or an item that does not fit the columns: draw it across the table, and nothing else. */
  wide(): VNodeChild | undefined
  /** Gives the row's `data-path`, actions and own errors. */
  frame(): FieldFrame
  cell(column: string): VNodeChild
  /** Fields of this row that have no column. */
  rest(): VNodeChild[]
}

export interface TableFrame {
  label: string
  columns: { key: string; label: string; required: boolean }[]
  rows: TableRow[]
  look: Look
  t: Translate
}

/** Holds the place of fields that are not drawn yet: one root element with one button in it. */
export interface GapFrame {
  /** In pixels. */
  height: number
  text: string
  /** Bind it to the button's `focus` and `click`. */
  enter(event: FocusEvent): void
}

/** One result of a `Finder`. */
export interface FinderResult {
  /** The key for a picker, marked `data-key`; the path for a search, marked `data-target`. */
  target: string
  label: string
  /** The key or the path, where that adds to the label. */
  place?: string
  /** The value in short, if the field has one. */
  value?: string
  /** The start of its description, as plain text. */
  description?: string
  deprecated?: boolean
}

/**
 * A combobox over fields.
 * - `picker`: adds a key to one object. It takes focus when it mounts, and always shows its results.
 *   Marked `data-role="field-search"` and `"field-choice"`.
 * - `search`: stands above the form, and shows results while it has text.
 *   Marked `data-role="search"` and `"search-result"`.
 */
export interface FinderFrame {
  kind: 'picker' | 'search'
  id: string
  /** The accessible name, and the placeholder. */
  label: string
  query: string
  onQuery(text: string): void
  /** Call it when the box takes focus, so that the first key finds the search ready. */
  onFocus?(): void
  /** The best matches. */
  results: FinderResult[]
  /** Present when there are further matches: lists more of them. */
  showMore?(): void
  choose(result: FinderResult): void
  /** Call it on Escape with `true`, which hands focus back, and with `false` when focus leaves. */
  close(returnsFocus: boolean): void
  look: Look
  t: Translate
}

/** An object or list as its JSON text. The field around it shows the errors. */
export interface JsonTextFrame {
  id: string
  aria: ControlAria
  text: string
  disabled: boolean
  readonly: boolean
  onText(text: string): void
  onBlur(): void
  look: Look
}

/** The errors of a failed submit, above the form. Marked `data-role="error-summary"`. */
export interface ErrorSummaryFrame {
  id: string
  title: string
  /** `href` is the field's control, and `go` takes the user there: call it instead of following the link. */
  errors: { label: string; message: string; href: string; go(): void }[]
  look: Look
  t: Translate
}
