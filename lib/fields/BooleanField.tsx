import type { VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { drawControl } from './widgets/drawControl'

export function BooleanField(
  item: ItemProps,
  context: FieldContext,
): VNodeChild {
  const { shape, ui } = item.node.view
  const { choices, isConsent } = shape
  const isYesOrNo =
    !choices ||
    isConsent ||
    (choices.length === 2 &&
      choices.every(({ value, label }) => typeof value === 'boolean' && !label))
  return drawControl(
    item,
    context,
    isYesOrNo && !ui.options ? 'checkbox' : 'select',
  )
}
