import { h } from 'vue'
import type { WidgetProps } from '../../contract'
import { isAbsent, toText } from '../../../core/json'
import { plainWidget, type Attrs } from '../../kit/define'
import { scaleOf } from '../../kit/input/limits'
import { bindText } from '../../kit/input/typing'
import { icon } from '../../kit/icon'
import { clearButton } from '../../kit/widgets/clearButton'
import { nativeKit } from '../primitives'
import { choiceBox } from './choiceGroup'
import { cluster, control } from './control'
import { tickAttrs } from './tick'

/** Beyond this, stars cannot be counted at a glance: the rating becomes a slider. */
const MOST_STARS = 20

const reading = ({ value, text }: WidgetProps) =>
  h(
    'span',
    { class: 'vsf-output' },
    isAbsent(value) ? '–' : text || toText(value),
  )

function slider(props: WidgetProps, attrs: Attrs) {
  const scale = scaleOf(props.schema, 100)
  const isSet = typeof props.value === 'number'
  const position = String(isSet ? props.value : scale.min)
  const set = (text: string) => props.onChange(Number(text))
  const input = (event: Event) => event.target as HTMLInputElement
  const own = {
    type: 'range',
    class: ['vsf-slider', !isSet && 'vsf-blank'],
    ...scale,
    // A slider always has a position, so it may not be marked as required.
    'aria-required': undefined,
    'aria-valuetext': isSet ? undefined : props.t('null'),
    ...(props.readonly
      ? {
          value: position,
          'aria-readonly': true,
          onInput: (event: Event) => (input(event).value = position),
        }
      : {
          ...bindText(position, set),
          // Picking the cursor where an unset thumb rests moves nothing, and so fires no input.
          onClick: (event: Event) => isSet || set(input(event).value),
        }),
  }
  return cluster(props, 'vsf-joined', [
    control('input', props, own, attrs),
    reading(props),
    clearButton(nativeKit, props),
  ])
}

export const RangeWidget = plainWidget(slider)

export const RateWidget = plainWidget((props, attrs) => {
  const { min, max: total } = scaleOf({ ...props.schema, multipleOf: 1 }, 5)
  if (total > MOST_STARS) return slider(props, attrs)
  const rating = typeof props.value === 'number' ? props.value : 0
  const lowest = Math.max(min, 1)
  const stars = Array.from({ length: total }, (_, index) => index + 1)
  const focused = stars.includes(rating) ? rating : lowest
  return choiceBox(
    props,
    ['vsf-rate', props.disabled && 'vsf-disabled'],
    attrs,
    [
      stars.map((number) => (
        <span
          class={['vsf-star vsf-covered', number <= rating && 'vsf-chosen']}
        >
          {icon('star')}
          <input
            type="radio"
            id={number === focused ? props.id : undefined}
            name={props.id}
            aria-label={props.t('rating', { number, total })}
            disabled={props.disabled || number < lowest}
            {...tickAttrs(props, number === rating, () =>
              props.onChange(number),
            )}
          />
        </span>
      )),
      reading(props),
      clearButton(nativeKit, props),
    ],
  )
})
