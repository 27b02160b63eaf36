import type { WidgetProps } from '../../contract'
import { choiceGroup as groupOn } from '../../default/widgets/choiceGroup'
import type { Attrs } from '../../kit/define'
import type { ChoiceSpec } from '../../kit/primitives'
import { kit } from '../primitives'

/** As in a `VRadioGroup`, the choices are stacked unless `inline`, and other props go to each of them. */
export function choiceGroup(
  props: WidgetProps,
  { variant, inline, class: classes, style, ...additionProps }: Attrs,
) {
  const choice = (spec: ChoiceSpec) => kit.choice({ ...spec, additionProps })
  return groupOn({ ...kit, choice }, props, {
    variant,
    class: [classes, inline && 'vsf-in-a-row'],
    style,
  })
}
