import { getCurrentInstance, type Component, type VNode } from 'vue'
import type { WidgetProps } from '../../contract'
import { statefulWidget, type Attrs } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import { bindText, isEnter } from '../../kit/input/typing'
import { nameWithin } from '../../kit/input/widgetState'
import { control } from './control'

type DateType = 'date' | 'time' | 'datetime-local'

/** Without a maximum the year takes six digits, and typing runs on into it. */
const LATEST = {
  date: '9999-12-31',
  time: undefined,
  'datetime-local': '9999-12-31T23:59:59',
}

const asText = (value: unknown): string =>
  typeof value === 'string' ? value : ''

function useDateInputs(type: DateType, props: WidgetProps, attrs: Attrs) {
  const instance = getCurrentInstance()!
  let hasSeconds = false
  let wasIncomplete = false

  /** A half-filled native input has an empty value and fires no event. */
  function checkComplete(): void {
    const root = instance.subTree.el as HTMLElement
    const inputs = [root, ...root.children] as Partial<HTMLInputElement>[]
    const isIncomplete = inputs.some((input) => input.validity?.badInput)
    if (isIncomplete || wasIncomplete)
      props.onProblem(isIncomplete ? 'incomplete' : undefined)
    wasIncomplete = isIncomplete
  }

  return {
    leave(): void {
      checkComplete()
      props.onBlur()
    },
    input(text: string, onText: (text: string) => void, own: Attrs): VNode {
      // Once shown, the seconds stay: dropping them would rebuild the input mid-edit.
      hasSeconds ||= /:\d\d:(?!00)/.test(text)
      return control(
        'input',
        props,
        {
          type,
          class: 'vsf-input vsf-main',
          max: LATEST[type],
          step: hasSeconds ? 1 : undefined,
          readonly: props.readonly,
          ...own,
          ...bindText(text, onText),
          onKeydown: (event: KeyboardEvent) =>
            isEnter(event) && checkComplete(),
        },
        attrs,
      )
    },
  }
}

/* @__NO_SIDE_EFFECTS__ */
export function dateWidget(type: DateType): Component {
  return statefulWidget((props, attrs) => {
    const { input, leave } = useDateInputs(type, props, attrs)
    return () => input(asText(props.value), props.onChange, { onBlur: leave })
  })
}

/* @__NO_SIDE_EFFECTS__ */
export function dateRangeWidget(type: DateType): Component {
  return statefulWidget((props, attrs) => {
    const { input, leave } = useDateInputs(type, props, attrs)
    return () => {
      const pair: unknown[] = Array.isArray(props.value) ? props.value : []
      const [start, end] = [asText(pair[0]), asText(pair[1])]
      return (
        <div
          class={['vsf-line', `vsf-range-${type}`]}
          onFocusout={onLeave(leave)}
        >
          {input(start, (text) => props.onChange([text, end]), {
            name: `${props.path}/0`,
            'aria-label': nameWithin(props, props.t('start')),
          })}
          {input(end, (text) => props.onChange([start, text]), {
            id: `${props.id}-end`,
            name: `${props.path}/1`,
            'aria-label': nameWithin(props, props.t('end')),
          })}
        </div>
      )
    }
  })
}
