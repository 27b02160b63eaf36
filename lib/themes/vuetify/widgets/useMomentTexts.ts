import { shallowReactive, watch } from 'vue'
import type { Moment } from '../../../core/values/dates'
import type { WidgetProps } from '../../contract'
import { parseMoment } from '../../kit/dates/parseMoment'
import { writeMoment } from './notation'

const PROBLEMS = {
  date: 'wantDate',
  time: 'wantTime',
  datetime: 'wantDateTime',
} as const

/** The text in a date widget's one or two boxes. What names no moment stays as typed, and is an error. */
export function useMomentTexts(
  moment: Moment,
  props: WidgetProps,
  values: () => string[],
) {
  const typed = shallowReactive(new Map<number, string>())
  let isEdited = false
  let sent: string | undefined

  /** `undefined` for a box whose text is unreadable. */
  const read = () =>
    values().map((value, index) =>
      typed.has(index)
        ? parseMoment(moment, typed.get(index)!, props.locale)
        : value,
    )

  function send(given: (string | undefined)[]): void {
    const texts = given.map((text) => text ?? '')
    sent = `${texts}`
    props.onChange(texts.length > 1 ? texts : texts[0])
    if (given.includes(undefined)) props.onProblem(PROBLEMS[moment])
  }

  /** Readable text gives way to the locale's own notation. */
  function finish(given: (string | undefined)[]): void {
    given.forEach((text, index) => text !== undefined && typed.delete(index))
    isEdited = false
    send(given)
  }

  // A value from outside replaces whatever was typed.
  watch(
    () => `${values()}`,
    (now) => {
      if (now === sent) return
      typed.clear()
      isEdited = false
      sent = undefined
    },
  )

  return {
    textAt: (index: number): string =>
      typed.get(index) ?? writeMoment(moment, values()[index], props.locale),
    type(index: number, text: string): void {
      typed.set(index, text)
      isEdited = true
      const given = read()
      // Half-typed text holds up a submit but leaves the value, whose zone the finished text will keep.
      if (given.includes(undefined)) props.onProblem(PROBLEMS[moment])
      else send(given)
    },
    commit: (): void => void (isEdited && finish(read())),
    pick: (index: number, value: string) => finish(read().with(index, value)),
  }
}
