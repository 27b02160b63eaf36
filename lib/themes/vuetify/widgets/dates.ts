import { h, type Component, type VNode } from 'vue'
import { own } from '../../../core/json'
import { toInputText, type Moment } from '../../../core/values/dates'
import type { WidgetProps } from '../../contract'
import { statefulWidget, type Attrs } from '../../kit/define'
import { isEnter } from '../../kit/input/typing'
import { nameWithin } from '../../kit/input/widgetState'
import { holdsFocus } from '../primitives/menus'
import { fieldBox } from './fieldBox'
import { MomentPicker } from './MomentPicker'
import { patternOf } from './notation'
import { PickerBox } from './PickerBox'
import { useMomentTexts } from './useMomentTexts'

const localText = (moment: Moment, value: unknown): string =>
  toInputText(moment, value) ?? ''

interface Box {
  /** For the input. */
  attrs?: Attrs
  label?: string
  /** The first day that the calendar offers. */
  min?: string
  leave(): void
}

/** Not `VDateInput`, which reads 31 February as a day in March, and drops what it cannot read. */
function useBoxes(
  moment: Moment,
  props: WidgetProps,
  additions: Attrs,
  values: () => string[],
) {
  const { textAt, type, commit, pick } = useMomentTexts(moment, props, values)
  const listeners = {
    onKeydown: (event: KeyboardEvent) => isEnter(event) && commit(),
    onBlur: commit,
    'onClick:clear': commit,
  }

  return (index: number, { attrs, label, min, leave }: Box): VNode => {
    const { calendarProps, clockProps, ...additionProps } = additions
    const { locale, schema } = props
    const limit = (keyword: string) =>
      (moment === 'date' && localText(moment, schema[keyword])) || undefined
    const picker = (close: () => void) =>
      h(MomentPicker, {
        moment,
        locale,
        value: values()[index],
        calendarProps: {
          min: min || limit('formatMinimum'),
          max: limit('formatMaximum'),
          ...(calendarProps as Attrs),
        },
        clockProps: { ...(clockProps as Attrs) },
        pick: (value: string) => pick(index, value),
        close,
      })
    const name = nameWithin(props, props.t('choose'))
    return h(PickerBox, {
      box: {
        ...fieldBox(
          props,
          { label, ...additionProps },
          { ...attrs, ...listeners },
        ),
        text: textAt(index),
        onText: (text: string) => type(index, text),
        placeholder: props.placeholder ?? patternOf(moment, locale),
      },
      name: label ? `${name}, ${label}` : name,
      button: { icon: moment === 'time' ? '$clock' : '$calendar' },
      picker,
      leave,
    })
  }
}

/* @__NO_SIDE_EFFECTS__ */
export const dateWidget = (moment: Moment): Component =>
  statefulWidget((props, attrs) => {
    const box = useBoxes(moment, props, attrs, () => [
      localText(moment, props.value),
    ])
    return () => box(0, { leave: props.onBlur })
  })

const ENDS = ['start', 'end'] as const

/* @__NO_SIDE_EFFECTS__ */
export const dateRangeWidget = (moment: Moment): Component =>
  statefulWidget((props, attrs) => {
    const values = () =>
      [0, 1].map((index) => localText(moment, own(props.value, index)))
    const box = useBoxes(moment, props, attrs, values)
    const idOf = (end: string) => `${props.id}-${end}`
    // Once focus has landed, which may be on the other end.
    const leave = () =>
      setTimeout(() => ENDS.map(idOf).some(holdsFocus) || props.onBlur())
    return () =>
      h(
        'div',
        { id: props.id, class: `vsf-boxes vsf-boxes-${moment}` },
        ENDS.map((end, index) =>
          box(index, {
            attrs: {
              id: idOf(end),
              name: `${props.path}/${index}`,
              'aria-label': nameWithin(props, props.t(end)),
            },
            label: props.t(end),
            min: index ? values()[0].slice(0, 10) : undefined,
            leave,
          }),
        ),
      )
  })
