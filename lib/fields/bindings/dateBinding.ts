import { keysOf, own, type JsonObject } from '../../core/json'
import { outlineOf } from '../../core/schema/resolve/outline'
import {
  fromLocalText,
  rangeTexts,
  toInputText,
  type Moment,
} from '../../core/values/dates'
import { clearValue, setValue } from '../../state/edits/values'
import { rangeKeys } from '../../state/tree/describeField'
import type { FieldNode } from '../../state/tree/FieldNode'
import { typed, type Binding, type Control } from './binding'

/** A server does not know the user's time zone, so it leaves local times to the browser. */
const isWithheld = ({ env }: FieldNode, moment: Moment): boolean =>
  moment === 'datetime' && !env.host.isLive.value

function toStored(
  moment: Moment,
  text: string,
  { format, pattern }: JsonObject,
  previous: unknown,
): string {
  // An end that was not edited is not rewritten.
  if (toInputText(moment, previous) === text) return previous as string
  const isZoned =
    moment === 'time' ? format === 'time' : format !== 'iso-date-time'
  return fromLocalText(moment, text, isZoned, previous, pattern)
}

/** The text for a date or time input. `undefined` if it would go blank on the stored value. */
export const dateTextOf = (
  { input: { draft }, value }: FieldNode,
  moment: Moment,
): string | undefined =>
  typeof draft?.shown === 'string' ? draft.shown : toInputText(moment, value)

/** The same for the two inputs of a range. */
export const rangeTextsOf = (
  { value, shape }: FieldNode,
  moment: Moment,
): string[] | undefined => rangeTexts(moment, value, rangeKeys(shape))

export function dateBinding(control: Control, moment: Moment): Binding {
  const { node, editor } = control
  const shown = (!isWithheld(node, moment) && dateTextOf(node, moment)) || ''
  return {
    value: shown,
    text: shown,
    onChange(given) {
      const input = typed(control, given ?? '')
      if (!given) clearValue(editor, node, input)
      else
        setValue(
          editor,
          node,
          toStored(moment, `${given}`, node.shape.keywords, node.value),
          input,
        )
    },
  }
}

function writeRange(control: Control, moment: Moment, given: unknown): void {
  const { node, editor } = control
  const { value, shape, descriptor } = node
  const keys = rangeKeys(shape)
  const texts = [0, 1].map((index) => `${own(given, index) ?? ''}`)
  const others = keysOf(value).filter((key) => !keys.includes(key))
  const rest = Object.fromEntries(others.map((key) => [key, own(value, key)]))
  if (!texts.every(Boolean)) {
    const input = typed(
      control,
      texts,
      texts.some(Boolean) ? 'incomplete' : undefined,
    )
    return others.length
      ? setValue(editor, node, rest, input)
      : clearValue(editor, node, input)
  }
  const ends = texts.toSorted().map((text, index) => {
    const { keywords } = outlineOf(shape.child(keys[index]))
    return toStored(moment, text, keywords, own(value, keys[index]))
  })
  const range =
    descriptor.kind === 'object'
      ? { ...rest, [keys[0]]: ends[0], [keys[1]]: ends[1] }
      : ends
  // The boxes keep what was typed until the user leaves, since a year passes through 0002 and 0020.
  setValue(editor, node, range, typed(control, texts))
}

export function rangeBinding(control: Control, moment: Moment): Binding {
  const { node } = control
  const shown = node.input.draft?.shown
  return {
    value: Array.isArray(shown)
      ? shown
      : isWithheld(node, moment)
        ? ['', '']
        : rangeTextsOf(node, moment),
    text: '',
    onChange: (given) => writeRange(control, moment, given),
  }
}
