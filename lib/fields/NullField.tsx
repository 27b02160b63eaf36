import { defineField } from './defineField'
import { drawFrame, frameOf } from './frame'
import { drawControl } from './widgets/drawControl'

/** A value that can only be `null`, or has no schema yet. With nothing to edit, its frame still shows its name, chooser and errors. */
export const NullField = defineField('NullField', (props, context) => {
  const { node } = props
  const { shape } = node.descriptor
  node.trackValue()
  const isChosen =
    node.value === null &&
    (shape.unions.some(({ mode }) => mode === 'chooser') || !shape.type)
  return isChosen || shape.never || shape.isLoading || node.env.store.isRefused
    ? drawFrame(context, frameOf(props, context, 'controls'), () => [], props)
    : drawControl(props, context, 'select')
})
