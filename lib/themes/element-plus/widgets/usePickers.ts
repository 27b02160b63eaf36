import { ElDatePicker, ElTimePicker } from 'element-plus'
import { camelize, type VNode } from 'vue'
import type { Moment } from '../../../core/values/dates'
import type { WidgetProps } from '../../contract'
import { textOfDate } from '../../kit/dates/parseMoment'
import type { Attrs } from '../../kit/define'
import { useLocale } from '../config'
import { control, model } from './control'
import { readMoment } from './readMoment'
import { useTypedMoments } from './useTypedMoments'

const PROBLEMS = {
  date: 'wantDate',
  time: 'wantTime',
  datetime: 'wantDateTime',
} as const

interface Picker {
  handleOpen(): void
  handleClose(): void
}

/** The picker's props that bear on typed text. */
interface Settings {
  format?: string
  popperClass?: unknown
  disabledDate?(date: Date): boolean
  disabledHours?(): number[]
  disabledMinutes?(hour: number): number[]
  disabledSeconds?(hour: number, minute: number): number[]
}

const dateOf = (moment: Moment, text: string): Date =>
  new Date(
    { date: `${text}T00:00`, time: `2000-01-01T${text}`, datetime: text }[
      moment
    ],
  )

function isRuledOut(moment: Moment, date: Date, settings: Settings): boolean {
  const [hour, minute] = [date.getHours(), date.getMinutes()]
  return !!(
    (moment !== 'time' && settings.disabledDate?.(date)) ||
    (moment !== 'date' &&
      (settings.disabledHours?.().includes(hour) ||
        settings.disabledMinutes?.(hour).includes(minute) ||
        settings.disabledSeconds?.(hour, minute).includes(date.getSeconds())))
  )
}

/** A calendar that is open at the year 0001 gives the days of 1901, as `new Date(1, 0, 15)` does. */
const inEarlyYear = (picked: string, before: string, first: string): string =>
  first.startsWith('00') && picked.slice(0, 10) !== before.slice(0, 10)
    ? picked.replace(/^19(?=\d\d-)/, '00')
    : picked

const staysInWidget = ({ target, relatedTarget }: FocusEvent): boolean =>
  !!(target as Element | null)
    ?.closest('.vsf-el-widget')
    ?.contains(relatedTarget as Node | null)

/** A date-time's popup has boxes of its own, which Element reads loosely. They are left to picking. */
function lockPopupBoxes(): void {
  for (const box of document.querySelectorAll(
    '.vsf-el-calendar .el-input__inner',
  ))
    box.setAttribute('readonly', '')
}

/** Draws the pickers of one widget. `values` gives the field's text for each of its inputs. */
export function usePickers(
  moment: Moment,
  props: WidgetProps,
  attrs: Attrs,
  values: () => string[],
  isJoint = () => false,
) {
  const language = useLocale()
  const pickers: (Picker | null)[] = []
  let shown: string[] = []
  const settings = (): Settings =>
    Object.fromEntries(
      Object.entries(attrs).map(([name, value]) => [camelize(name), value]),
    )

  const { pick, listeners, isHolding } = useTypedMoments(props, {
    values,
    isJoint,
    problem: PROBLEMS[moment],
    read(typed) {
      const text = readMoment(moment, typed, {
        locale: props.locale,
        format: settings().format,
        language: language.value,
      })
      return text && isRuledOut(moment, dateOf(moment, text), settings())
        ? undefined
        : text
    },
    setOpen: (index, isOpen) =>
      pickers[isJoint() ? 0 : index]?.[isOpen ? 'handleOpen' : 'handleClose'](),
  })

  /** The picker for the input at `index`, or the range picker for both. */
  function picker(index: number, binding: Attrs): VNode {
    // Unreadable text empties the field. The calendar must not jump for that under a click that has begun.
    shown = values().map(
      (text, end) => text || (isHolding(end) && shown[end]) || '',
    )
    const texts = isJoint() ? shown : [shown[index]]
    // As instants: with a `valueFormat`, Element reads the year 0001 as 1901.
    const instants = texts.map((text) => text && dateOf(moment, text).toJSON())
    const held = isJoint() ? instants : instants[0]
    function update(picked: unknown): void {
      const dates = [picked].flat()
      pick(
        texts.map((before, end) =>
          dates[end] instanceof Date
            ? inEarlyYear(textOfDate(moment, dates[end]), before, texts[0])
            : '',
        ),
        index,
      )
    }
    return control(
      moment === 'time' ? ElTimePicker : ElDatePicker,
      props,
      attrs,
      {
        defaults: {
          placeholder: props.placeholder,
          startPlaceholder: props.t('start'),
          endPlaceholder: props.t('end'),
          // The scrolling spinner writes the current time as soon as it opens, which it does on focus.
          arrowControl: moment === 'time',
          onBlur: (event: FocusEvent) => staysInWidget(event) || props.onBlur(),
          onVisibleChange: lockPopupBoxes,
        },
        binding: {
          ref: (instance: Picker | null) =>
            instance && (pickers[index] = instance),
          popperClass: ['vsf-el-calendar', settings().popperClass],
          readonly: props.readonly,
          valueFormat: undefined,
          ...(moment !== 'time' && {
            type: moment + (isJoint() ? 'range' : ''),
          }),
          ...model(props, texts.every(Boolean) ? held : null, update),
          ...binding,
        },
      },
    )
  }

  return { picker, listeners, isHolding }
}
