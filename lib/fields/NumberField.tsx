import { defineField } from './defineField'
import { drawControl } from './widgets/drawControl'

export const NumberField = defineField('NumberField', (props, context) => {
  const { shape, ui } = props.node.descriptor
  return drawControl(
    props,
    context,
    (shape.choices ?? ui.options) ? 'select' : 'number',
  )
})
