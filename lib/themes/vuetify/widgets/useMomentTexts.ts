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

  function send(picked: Record<number, string> = {}): void {
    const texts = values().map((value, index) => {
      const text = typed.get(index)
      const read =
        picked[index] ??
        (text === undefined ? value : parseMoment(moment, text, props.locale))
      if (read !== undefined) typed.delete(index)
      return read ?? ''
    })
    isEdited = false
    sent = `${texts}`
    // The same moment written back would lose its zone and fractions.
    if (sent !== `${values()}` || !texts.every(Boolean))
      props.onChange(texts.length > 1 ? texts : texts[0])
    if (typed.size) props.onProblem(PROBLEMS[moment])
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
    },
    commit: (): void => void (isEdited && send()),
    pick: (index: number, value: string): void => send({ [index]: value }),
  }
}
