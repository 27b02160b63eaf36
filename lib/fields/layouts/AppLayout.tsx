import type { FunctionalComponent } from 'vue'
import { useFieldContext } from '../../context'
import { drawFrame, frameOf } from '../frame'

/** The root's frame around the app's `layout` slot. Errors of fields that the app left out show here. */
export const AppLayout: FunctionalComponent = () => {
  const context = useFieldContext()
  const { root, env } = context.form
  root.renderSignal.track()
  const layout = env.slots.get('layout')
  return drawFrame(context, frameOf({ node: root }, context, 'section'), () =>
    layout?.({}),
  )
}
