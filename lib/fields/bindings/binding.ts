import { clone, isAbsent, isContainer, toText } from '../../core/json'
import { fromLocalText } from '../../core/values/dates'
import { formatNumber, parseNumber } from '../../core/values/numbers'
import type { Editor } from '../../state/edits/Editor'
import {
  clearValue,
  setValue,
  type InputOptions,
} from '../../state/edits/values'
import { switchByTag } from '../../state/edits/branches'
import { typeAcrossBranches } from '../../state/edits/numberOrText'
import { isOffered } from '../../state/options/choices'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { Draft } from '../../state/tree/parts/TypedInput'
import type { Option } from '../../themes/contract'
import type { BuiltInTraits } from '../../themes/traits'

/** One widget at one field. */
export interface Control {
  node: FieldNode
  editor: Editor
  /** The name that the widget was picked by. */
  name?: string
  traits: BuiltInTraits
  options: Option[]
  /** The field's `widget.generation` when it was drawn. */
  generation: number
}

/** How a widget shows a field's value and writes it back. */
export interface Binding {
  value: unknown
  text: string
  onChange(value: unknown): void
}

/** What goes with a value that was typed. */
export const typed = (
  { node, name }: Control,
  shown: unknown,
  problem?: Draft['problem'],
): InputOptions => ({
  isTyping: true,
  draft: {
    shown,
    problem,
    widget: name,
    wasMisfit: node.descriptor.isMisfit || node.input.draft?.wasMisfit,
    locale: node.env.settings.locale,
  },
})

function textOf({
  input: { draft },
  value,
  env,
  descriptor,
}: FieldNode): string {
  if (
    typeof draft?.shown === 'string' &&
    (draft.problem || draft.locale === env.settings.locale)
  )
    return draft.shown
  if (typeof value === 'number') return formatNumber(value, env.settings.locale)
  return isAbsent(value) || (isContainer(value) && descriptor.kind !== 'string')
    ? ''
    : toText(value)
}

function typeNumber(control: Control, text: string): void {
  const { node, editor } = control
  const { value, problem } = parseNumber(text, node.env.settings.locale)
  if (value !== undefined)
    return setValue(editor, node, value, typed(control, text))
  const isInteger = problem === 'wantNumber' && node.shape.type === 'integer'
  clearValue(
    editor,
    node,
    typed(control, text, isInteger ? 'wantInteger' : problem),
  )
}

/** A text box reports every line break as `\n`. Text that was stored with `\r\n` keeps them. */
const withLineEnds = (text: string, before: unknown): string =>
  typeof before === 'string' &&
  before.includes('\r\n') &&
  !/(^|[^\r])\n/.test(before)
    ? text.replace(/\r?\n/g, '\r\n')
    : text

/** Pickers give a `Date`; JSON has none. */
function dateToText(date: Date, { shape, value }: FieldNode): string {
  const local = new Date(+date - date.getTimezoneOffset() * 60_000)
    .toJSON()
    .slice(0, 19)
  const { format, pattern } = shape.keywords
  if (format === 'date') return local.slice(0, 10)
  return format === 'time'
    ? fromLocalText('time', local.slice(11), true, value, pattern)
    : fromLocalText('datetime', local, true, value, pattern)
}

/** Takes whatever a widget gives: a value, a choice, typed text, or nothing. */
export function write(control: Control, given: unknown): void {
  // A component that does not declare `onChange` lets the native event through as well.
  if (typeof Event !== 'undefined' && given instanceof Event) return
  const { node, editor, traits, options } = control
  // Work that was aborted may still answer.
  if (control.generation !== node.widget.generation) return
  const { descriptor, shape } = node
  if (given instanceof Date)
    given = Number.isFinite(+given) ? dateToText(given, node) : undefined
  if (switchByTag(editor, node, given)) return
  if (!traits.isFreeText && isOffered(options, given))
    return setValue(editor, node, given)
  if (
    typeof given === 'string' &&
    typeAcrossBranches(editor, node, given, typed(control, given))
  )
    return
  if (typeof given === 'string' && descriptor.kind === 'number')
    return typeNumber(control, given)
  const text = typeof given === 'string' ? given : undefined
  const input = {
    ...typed(control, text),
    isTyping: traits.isDragged || (text !== undefined && !traits.isFile),
  }
  const isEmptyList =
    Array.isArray(given) &&
    !given.length &&
    descriptor.role === 'property' &&
    !descriptor.required
  if (given === null && shape.nullable) setValue(editor, node, null, input)
  else if (
    isAbsent(given) ||
    given === '' ||
    Number.isNaN(given) ||
    isEmptyList
  )
    clearValue(editor, node, input)
  else
    setValue(
      editor,
      node,
      text === undefined ? given : withLineEnds(text, node.value),
      input,
    )
}

/** The value as it is. A widget gets its own copy of an object or list, so it cannot write to the app's. */
export function plainBinding(control: Control): Binding {
  const { node } = control
  return {
    value: isContainer(node.value) ? clone(node.value) : node.value,
    text: textOf(node),
    onChange: (given) => write(control, given),
  }
}
