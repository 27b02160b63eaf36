import { clone, isAbsent, isContainer, toText } from '../../core/json'
import { fromLocalText } from '../../core/values/dates'
import { formatNumber, parseNumber } from '../../core/values/numbers'
import { clearValue, setValue } from '../../state/edits/edit'
import type { Draft, FieldNode } from '../../state/tree/FieldNode'
import type { Option } from '../../themes/contract'
import { isOffered } from './options'

/** How one widget shows a field's value and writes it back. */
export interface Binding {
  value: unknown
  text: string
  onChange(value: unknown): void
}

export const draftIn = (
  node: FieldNode,
  widget: string | undefined,
  shown: unknown,
): Omit<Draft, 'value'> => ({
  shown,
  widget,
  wasMisfit: node.view.isMisfit || node.draft?.wasMisfit,
  locale: node.form.host.language.locale.value,
})

function textOf(node: FieldNode): string {
  const { draft, value } = node
  const locale = node.form.host.language.locale.value
  if (
    typeof draft?.shown === 'string' &&
    (draft.problem || draft.locale === locale)
  )
    return draft.shown
  if (typeof value === 'number') return formatNumber(value, locale)
  return isAbsent(value) || (isContainer(value) && node.view.kind !== 'string')
    ? ''
    : toText(value)
}

function typeNumber(
  node: FieldNode,
  widget: string | undefined,
  text: string,
): void {
  const draft = draftIn(node, widget, text)
  const { value, problem } = parseNumber(text, draft.locale!)
  if (value !== undefined) return setValue(node, value, draft)
  const isInteger = problem === 'wantNumber' && node.shape.type === 'integer'
  clearValue(node, { ...draft, problem: isInteger ? 'wantInteger' : problem })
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
  const { format } = shape.keywords
  if (format === 'date') return local.slice(0, 10)
  return format === 'time'
    ? fromLocalText('time', local.slice(11), true, value)
    : fromLocalText('datetime', local, true, value)
}

/** Takes whatever a widget gives: a value, a choice, typed text, or nothing. */
export function write(
  node: FieldNode,
  given: unknown,
  widget?: string,
  options: Option[] = [],
): void {
  // A component that does not declare `onChange` lets the native event through as well.
  if (typeof Event !== 'undefined' && given instanceof Event) return
  const { view, shape } = node
  if (given instanceof Date)
    given = Number.isFinite(+given) ? dateToText(given, node) : undefined
  const isChoice =
    !/^(text|number)/.test(widget ?? '') && isOffered(options, given)
  if (isChoice) return setValue(node, given)
  if (typeof given === 'string' && view.kind === 'number')
    return typeNumber(node, widget, given)
  const draft = draftIn(
    node,
    widget,
    typeof given === 'string' ? given : undefined,
  )
  const isEmptyList =
    Array.isArray(given) &&
    !given.length &&
    view.role === 'property' &&
    !view.required
  if (given === null && shape.nullable) setValue(node, null, draft)
  else if (
    isAbsent(given) ||
    given === '' ||
    Number.isNaN(given) ||
    isEmptyList
  )
    clearValue(node, draft)
  else
    setValue(
      node,
      typeof given === 'string' ? withLineEnds(given, node.value) : given,
      draft,
    )
}

/** The value as it is. A widget gets its own copy of an object or list, so it cannot write to the app's. */
export const plainBinding = (
  node: FieldNode,
  widget?: string,
  options?: Option[],
): Binding => ({
  value: isContainer(node.value) ? clone(node.value) : node.value,
  text: textOf(node),
  onChange: (given) => write(node, given, widget, options),
})
