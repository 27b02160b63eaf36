import { keysOf, own } from '../../core/json'
import { outlineOf } from '../../core/schema/resolve/outline'
import {
  fromLocalText,
  rangeTexts,
  toInputText,
  type Moment,
} from '../../core/values/dates'
import { clearValue, setValue } from '../../state/edits/edit'
import type { FieldNode } from '../../state/tree/FieldNode'
import { rangeKeys } from '../../state/tree/FieldDescriptor'
import { draftIn, type Binding } from './binding'

/** A server does not know the user's time zone, so it leaves local times to the browser. */
const isWithheld = ({ form }: FieldNode, moment: Moment): boolean =>
  moment === 'datetime' && !form.host.isLive.value

function store(
  moment: Moment,
  text: string,
  format: unknown,
  previous: unknown,
): string {
  // An end that was not edited is not rewritten.
  if (toInputText(moment, previous) === text) return previous as string
  const isZoned =
    moment === 'time' ? format === 'time' : format !== 'iso-date-time'
  return fromLocalText(moment, text, isZoned, previous)
}

/** `undefined` if a native input would go blank on the stored value. */
export function dateBinding(
  node: FieldNode,
  moment: Moment,
): Binding | undefined {
  const { draft } = node
  const text =
    typeof draft?.shown === 'string'
      ? draft.shown
      : toInputText(moment, node.value)
  if (text === undefined) return
  const shown = isWithheld(node, moment) ? '' : text
  return {
    value: shown,
    text: shown,
    onChange(given) {
      const next = draftIn(node, moment, given ?? '')
      if (!given) clearValue(node, next)
      else
        setValue(
          node,
          store(moment, `${given}`, node.shape.keywords.format, node.value),
          next,
        )
    },
  }
}

export function rangeBinding(
  node: FieldNode,
  moment: Moment,
): Binding | undefined {
  const { draft, value, shape, view } = node
  const keys = rangeKeys(shape)
  const stored = rangeTexts(moment, value, keys)
  if (!stored) return
  return {
    value: Array.isArray(draft?.shown)
      ? draft.shown
      : isWithheld(node, moment)
        ? ['', '']
        : stored,
    text: '',
    onChange(given) {
      const texts = [0, 1].map((index) => `${own(given, index) ?? ''}`)
      // The boxes keep what was typed until the user leaves, since a year passes through 0002 and 0020.
      const next = draftIn(node, `${moment}range`, texts)
      const others = keysOf(node.value).filter((key) => !keys.includes(key))
      const rest = Object.fromEntries(
        others.map((key) => [key, own(node.value, key)]),
      )
      if (!texts.every(Boolean)) {
        const problem = texts.some(Boolean) ? 'incomplete' : undefined
        return others.length
          ? setValue(node, rest, { ...next, problem })
          : clearValue(node, { ...next, problem })
      }
      const ends = texts.toSorted().map((text, index) => {
        const { format } = outlineOf(shape.child(keys[index])).keywords
        return store(moment, text, format, own(node.value, keys[index]))
      })
      setValue(
        node,
        view.kind === 'object'
          ? { ...rest, [keys[0]]: ends[0], [keys[1]]: ends[1] }
          : ends,
        next,
      )
    },
  }
}
