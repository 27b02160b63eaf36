import { h, type VNode } from 'vue'
import { VRating } from 'vuetify/components/VRating'
import { VSlider } from 'vuetify/components/VSlider'
import { isAbsent, toText } from '../../../core/json'
import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import { scaleOf } from '../../kit/input/limits'
import { isEditable, nameOf } from '../../kit/input/widgetState'
import { clearButton } from '../../kit/widgets/clearButton'
import { densityOf } from '../config'
import { control, draw } from '../draw'
import { kit } from '../primitives'

/** More stars than this cannot be told apart. */
const MOST_STARS = 20

const readingOf = ({ value, text }: WidgetProps): string | undefined =>
  isAbsent(value) ? undefined : text || toText(value)

/** The control can show only its own stops, so the value itself stands beside it. */
const withReading = (props: WidgetProps, scale: VNode): VNode =>
  h(
    'div',
    { class: 'vsf-joined vsf-scale', onFocusout: onLeave(props.onBlur) },
    [
      scale,
      h('span', { class: 'vsf-output' }, readingOf(props) ?? '–'),
      clearButton(kit, props),
    ],
  )

function slider(props: WidgetProps, additionProps: Attrs): VNode {
  const { id, value, aria, size, disabled, readonly } = props
  const stops = scaleOf(props.schema, 100)
  const set = (stop: number) => isEditable(props) && props.onChange(stop)
  const attrs = {
    id,
    name: props.path,
    ...aria,
    'aria-label': nameOf(props),
    'aria-valuetext': readingOf(props) ?? props.t('null'),
    'aria-disabled': disabled || undefined,
    // A slider always has a position, so it may not be marked as required.
    'aria-required': undefined,
  }
  const invalid = aria['aria-invalid']
  const spec = { attrs, size, disabled, readonly, invalid, additionProps }
  const binding = {
    modelValue: typeof value === 'number' ? value : null,
    'onUpdate:modelValue': set,
    // A click on the resting thumb of an unset slider moves nothing, and so updates nothing.
    onEnd: (stop: number) => isAbsent(props.value) && set(stop),
  }
  return withReading(
    props,
    control(VSlider, spec, { defaults: stops, binding }),
  )
}

export const RangeWidget = plainWidget(slider)

export const RateWidget = plainWidget((props, attrs) => {
  const { min, max } = scaleOf({ ...props.schema, multipleOf: 1 }, 5)
  if (max < 1 || max > MOST_STARS) return slider(props, attrs)
  const { id, value, disabled, readonly } = props
  const stars = draw(VRating, {
    density: densityOf(props.size),
    ...attrs,
    id,
    name: id,
    role: 'radiogroup',
    ...props.aria,
    'aria-label': nameOf(props),
    'aria-readonly': readonly || undefined,
    length: max,
    disabled,
    readonly,
    // Beyond the last star, none of them would take focus.
    modelValue: typeof value === 'number' ? Math.min(value, max) : 0,
    'onUpdate:modelValue': (count: number) =>
      isEditable(props) &&
      props.onChange(count ? Math.max(count, min) : undefined),
  })
  return withReading(props, stars)
})
