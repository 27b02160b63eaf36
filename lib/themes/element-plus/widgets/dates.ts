import type { Component } from 'vue'
import { own } from '../../../core/json'
import type { Moment } from '../../../core/values/dates'
import { statefulWidget } from '../../kit/define'
import { nameWithin } from '../../kit/input/widgetState'
import { ariaMarks } from './control'
import { shell } from './shell'
import { usePickers } from './usePickers'

const asText = (value: unknown): string =>
  typeof value === 'string' ? value : ''

/* @__NO_SIDE_EFFECTS__ */
export function dateWidget(moment: Moment): Component {
  return statefulWidget((props, attrs) => {
    const { picker, listeners } = usePickers(moment, props, attrs, () => [
      asText(props.value),
    ])
    return () =>
      shell(props, { input: ariaMarks(props) }, listeners, [
        picker(0, { id: props.id, name: props.path }),
      ])
  })
}

/* @__NO_SIDE_EFFECTS__ */
export function dateRangeWidget(moment: Moment): Component {
  return statefulWidget((props, attrs) => {
    // A range picker hides half a range and rewrites a reversed one, so those get a picker for each end.
    // So do times: Element completes one typed end from the clock.
    let isSplit = moment === 'time'
    const ends = () => [0, 1].map((index) => asText(own(props.value, index)))
    const { picker, listeners, isHolding } = usePickers(
      moment,
      props,
      attrs,
      ends,
      () => !isSplit,
    )
    return () => {
      const [start, end] = ends()
      const ids = [props.id, `${props.id}-end`]
      const names = [`${props.path}/0`, `${props.path}/1`]
      isSplit ||= !isHolding(0) && (!start !== !end || start > end)

      const endPicker = (index: number) =>
        picker(index, {
          key: index,
          id: ids[index],
          name: names[index],
          placeholder: props.t(index ? 'end' : 'start'),
        })
      const marksOf = (word: 'start' | 'end') => ({
        ...ariaMarks(props),
        'aria-label': nameWithin(props, props.t(word)),
      })
      return shell(
        props,
        {
          'input[name$="/0"]': marksOf('start'),
          'input[name$="/1"]': marksOf('end'),
        },
        { class: isSplit && 'vsf-el-joined', ...listeners },
        isSplit
          ? [endPicker(0), endPicker(1)]
          : [picker(0, { id: ids, name: names })],
      )
    }
  })
}
