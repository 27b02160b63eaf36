import { ElRate, ElSlider } from 'element-plus'
import { isAbsent, toText } from '../../../core/json'
import type { WidgetProps } from '../../contract'
import { plainWidget, type Attrs } from '../../kit/define'
import { onLeave } from '../../kit/focus'
import { scaleOf } from '../../kit/input/limits'
import { isEditable, nameOf } from '../../kit/input/widgetState'
import { clearButton } from './clearButton'
import { ariaMarks, control, model } from './control'
import { shell } from './shell'

/** Beyond this, stars cannot be counted at a glance: the rating becomes a slider. */
const MOST_STARS = 20

const clamp = (value: unknown, min: number, max: number): number =>
  typeof value === 'number' ? Math.min(Math.max(value, min), max) : min

/** The control shows the nearest stop; the reading beside it shows the value itself. */
function scale(
  component: unknown,
  props: WidgetProps,
  attrs: Attrs,
  binding: Attrs,
) {
  const { id, value, text } = props
  const reading = text || toText(value)
  const marks = {
    ...ariaMarks(props),
    'aria-label': nameOf(props),
    // A slider always has a position, so it may not be marked as required.
    'aria-required': undefined,
    'aria-valuetext': isAbsent(value) ? props.t('null') : reading,
  }
  return shell(
    props,
    { '[role=slider]': marks },
    { class: 'vsf-el-joined', onFocusout: onLeave(props.onBlur) },
    [
      control(component, props, attrs, {
        binding: { id, ariaLabel: nameOf(props), ...binding },
      }),
      <span class="vsf-el-reading">{isAbsent(value) ? '–' : reading}</span>,
      clearButton(props),
    ],
  )
}

function slider(props: WidgetProps, attrs: Attrs) {
  const own = scaleOf(props.schema, 100)
  const min = Number(attrs.min ?? own.min)
  const max = Math.max(Number(attrs.max ?? own.max), min)
  return scale(ElSlider, props, attrs, {
    min,
    max,
    step: Number(attrs.step ?? own.step),
    // ElSlider overwrites a value outside its limits on mount.
    ...model(props, clamp(props.value, min, max), props.onChange),
    // Picking the cursor where an unset thumb rests moves nothing, and so updates nothing.
    onChange: (position: number) =>
      isAbsent(props.value) && isEditable(props) && props.onChange(position),
  })
}

export const RangeWidget = plainWidget(slider)

export const RateWidget = plainWidget((props, attrs) => {
  const { min, max } = scaleOf({ ...props.schema, multipleOf: 1 }, 5)
  if (max > MOST_STARS || max < 1) return slider(props, attrs)
  return scale(ElRate, props, attrs, {
    max,
    modelValue: clamp(props.value, 0, max),
    // Not `update:modelValue`, through which ElRate writes 0 on mount.
    onChange: (stars: number) =>
      isEditable(props) &&
      props.onChange(stars ? Math.max(stars, min) : undefined),
  })
})
