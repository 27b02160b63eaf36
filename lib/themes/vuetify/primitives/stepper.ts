import { VDivider } from 'vuetify/components/VDivider'
import {
  VStepper,
  VStepperHeader,
  VStepperItem,
} from 'vuetify/components/VStepper'
import type { Primitives } from '../../kit/primitives'
import { draw } from '../draw'

export const stepper: Primitives['stepper'] = (frame, errorCount) => {
  const { pages, active } = frame
  const steps = () =>
    pages.flatMap((page, index) => [
      index > 0 && draw(VDivider, { key: index }),
      draw(
        VStepperItem,
        {
          key: page.name,
          value: index,
          editable: true,
          complete: index < active,
          error: page.errorCount > 0,
          'aria-current': index === active ? 'step' : undefined,
        },
        {
          title: () => [page.title, errorCount(index)],
          // In place of the pencil that Vuetify gives a step that can be clicked.
          ...(index >= active && !page.errorCount && { icon: () => index + 1 }),
        },
      ),
    ])
  const own = {
    flat: true,
    bgColor: 'transparent',
    role: 'group',
    'aria-label': frame.label || undefined,
    modelValue: active,
    'onUpdate:modelValue': (index?: number) =>
      index === undefined || index === active || frame.select(index),
  }
  return draw(VStepper, own, () => draw(VStepperHeader, null, steps))
}
