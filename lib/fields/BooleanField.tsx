import { defineField } from './defineField'
import { drawControl } from './widgets/drawControl'

/** A checkbox, unless the two values have labels of their own. */
export const BooleanField = defineField('BooleanField', (props, context) => {
  const { shape, ui } = props.node.descriptor
  const { choices, isConsent } = shape
  const isYesOrNo =
    !choices ||
    isConsent ||
    (choices.length === 2 &&
      choices.every(({ value, label }) => typeof value === 'boolean' && !label))
  return drawControl(
    props,
    context,
    isYesOrNo && !ui.options ? 'checkbox' : 'select',
  )
})
