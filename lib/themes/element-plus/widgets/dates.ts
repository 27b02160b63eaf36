import { ElDatePicker, ElTimePicker } from 'element-plus'
import type { Component } from 'vue'
import type { Moment } from '../../../core/values/dates'
import type { WidgetProps } from '../../contract'
import { plainWidget, statefulWidget, type Attrs } from '../../shared/define'
import { nameWithin } from '../../shared/widgetState'
import { ariaMarks, control, model } from './control'
import { shell } from './shell'

const VALUE_FORMATS = {
  date: 'YYYY-MM-DD',
  time: 'HH:mm:ss',
  datetime: 'YYYY-MM-DDTHH:mm:ss',
}

const asText = (value: unknown): string =>
  typeof value === 'string' ? value : ''

/** The field leaves out seconds that are zero; Element always has them. */
const toPicker = (value: unknown): string =>
  asText(value).replace(/(^|T)\d\d:\d\d$/, '$&:00')
const fromPicker = (value: unknown): string =>
  asText(value).replace(/(\d\d:\d\d):00$/, '$1')

const staysInWidget = ({ target, relatedTarget }: FocusEvent): boolean =>
  !!(target as Element | null)
    ?.closest('.vsf-el-widget')
    ?.contains(relatedTarget as Node | null)

const picker = (
  moment: Moment,
  props: WidgetProps,
  attrs: Attrs,
  binding: Attrs,
) =>
  control(moment === 'time' ? ElTimePicker : ElDatePicker, props, attrs, {
    defaults: {
      popperClass: 'vsf-el-calendar',
      placeholder: props.placeholder,
      startPlaceholder: props.t('start'),
      endPlaceholder: props.t('end'),
      // The scrolling spinner writes the current time as soon as it opens, which it does on focus.
      arrowControl: moment === 'time',
      onBlur: (event: FocusEvent) => staysInWidget(event) || props.onBlur(),
    },
    binding: {
      readonly: props.readonly,
      valueFormat: VALUE_FORMATS[moment],
      ...binding,
    },
  })

const single = (
  moment: Moment,
  props: WidgetProps,
  value: unknown,
  onText: (text: string) => void,
) => ({
  ...(moment !== 'time' && { type: moment }),
  ...model(props, toPicker(value) || null, (picked) =>
    onText(fromPicker(picked)),
  ),
})

/* @__NO_SIDE_EFFECTS__ */
export function dateWidget(moment: Moment): Component {
  return plainWidget((props, attrs) =>
    shell(props, { input: ariaMarks(props) }, {}, [
      picker(moment, props, attrs, {
        id: props.id,
        name: props.path,
        ...single(moment, props, props.value, props.onChange),
      }),
    ]),
  )
}

/* @__NO_SIDE_EFFECTS__ */
export function dateRangeWidget(moment: Moment): Component {
  return statefulWidget((props, attrs) => {
    // A range picker hides half a range and rewrites a reversed one, so those get a picker for each end.
    // So do times: Element completes one typed end from the clock.
    let isSplit = moment === 'time'
    return () => {
      const pair: unknown[] = Array.isArray(props.value) ? props.value : []
      const ends = [asText(pair[0]), asText(pair[1])]
      const [start, end] = ends
      const ids = [props.id, `${props.id}-end`]
      const names = [`${props.path}/0`, `${props.path}/1`]
      isSplit ||= !start !== !end || start > end

      const endPicker = (index: number) =>
        picker(moment, props, attrs, {
          key: index,
          id: ids[index],
          name: names[index],
          placeholder: props.t(index ? 'end' : 'start'),
          ...single(moment, props, ends[index], (text) =>
            props.onChange(ends.with(index, text)),
          ),
        })
      const rangePicker = () =>
        picker(moment, props, attrs, {
          id: ids,
          name: names,
          type: `${moment}range`,
          ...model(props, start ? ends.map(toPicker) : null, (picked) =>
            props.onChange(
              Array.isArray(picked) ? picked.map(fromPicker) : ['', ''],
            ),
          ),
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
        { class: isSplit && 'vsf-el-joined' },
        isSplit ? [endPicker(0), endPicker(1)] : [rangePicker()],
      )
    }
  })
}
