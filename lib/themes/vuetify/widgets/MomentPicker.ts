import { defineComponent, ref, useId } from 'vue'
import { useDate } from 'vuetify'
import { VDatePicker } from 'vuetify/components/VDatePicker'
import { VSheet } from 'vuetify/components/VSheet'
import { VTab, VTabs } from 'vuetify/components/VTabs'
import { VTimePicker } from 'vuetify/components/VTimePicker'
import { wallClock, type Moment } from '../../../core/values/dates'
import type { Attrs } from '../../kit/define'
import { focusSoon } from '../../kit/focus'
import { draw } from '../draw'
import { notationOf, writeMoment } from './notation'

interface MomentPickerProps {
  moment: Moment
  /** Wall-clock text, as is what `pick` gets. */
  value: string
  locale: string
  calendarProps: Attrs
  clockProps: Attrs
  pick(value: string): void
  close(): void
}

/** A calendar, a clock, or the two on tabs. */
export const MomentPicker = /* @__PURE__ */ defineComponent(
  (props: MomentPickerProps) => {
    const adapter = useDate()
    const id = useId()
    const tab = ref<Moment>('date')
    const date = () => (props.moment === 'time' ? '' : props.value.slice(0, 10))
    const time = () => props.value.slice(props.moment === 'time' ? 0 : 11)
    const dateOrToday = () => date() || wallClock(new Date()).slice(0, 10)

    function pickDay(day: unknown): void {
      if (!day) return
      const picked = adapter.toISO(day).slice(0, 10)
      if (props.moment === 'date') {
        props.pick(picked)
        return props.close()
      }
      props.pick(`${picked}T${time() || '00:00'}`)
      tab.value = 'time'
      // The day that has focus is about to go.
      focusSoon(`${id}-time`)
    }

    function pickTime(picked: string | null): void {
      if (!picked || picked === time()) return
      props.pick(
        props.moment === 'time' ? picked : `${dateOrToday()}T${picked}`,
      )
    }

    const calendar = () =>
      draw(VDatePicker, {
        hideHeader: true,
        ...props.calendarProps,
        multiple: false,
        modelValue: date() ? adapter.parseISO(date()) : null,
        'onUpdate:modelValue': pickDay,
      })

    const clock = () =>
      draw(VTimePicker, {
        hideTitle: true,
        format: notationOf(props.locale).isAmPm ? 'ampm' : '24hr',
        ...props.clockProps,
        // Without them, the clock would drop loaded seconds as it opens.
        ...(time().length > 5 && { useSeconds: true }),
        modelValue: time() || null,
        'onUpdate:modelValue': pickTime,
      })

    const tabOf = (value: Moment, prependIcon: string, text: string) =>
      draw(VTab, {
        id: `${id}-${value}`,
        value,
        prependIcon,
        text: writeMoment(value, text, props.locale),
      })

    return () => {
      if (props.moment !== 'datetime')
        return props.moment === 'date' ? calendar() : clock()
      const bar = {
        grow: true,
        modelValue: tab.value,
        'onUpdate:modelValue': (next: Moment) => (tab.value = next),
      }
      return draw(VSheet, null, () => [
        draw(VTabs, bar, () => [
          tabOf('date', '$calendar', dateOrToday()),
          tabOf('time', '$clock', time() || '00:00'),
        ]),
        tab.value === 'date' ? calendar() : clock(),
      ])
    }
  },
  {
    name: 'MomentPicker',
    props: [
      'moment',
      'value',
      'locale',
      'calendarProps',
      'clockProps',
      'pick',
      'close',
    ],
  },
)
