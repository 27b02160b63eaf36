import { byId } from '../../kit/focus'
import { focusedNear } from '../../../utils/dom'

/** Vuetify gives these to the `div` that a menu hangs from, which has no role to carry them. */
export const NO_ACTIVATOR_ARIA = {
  'aria-haspopup': undefined,
  'aria-expanded': undefined,
  'aria-controls': undefined,
  'aria-owns': undefined,
}

export const isInMenu = (element: Element | null | undefined): boolean =>
  !!element?.closest('.vsf-vuetify-menu')

/** Whether focus is in the control `id` or in a menu, which stands elsewhere in the page. */
export function holdsFocus(id: unknown): boolean {
  const box = byId(`${id}`)?.closest('.v-input')
  const focused = focusedNear(box)
  return !!focused && (box!.contains(focused) || isInMenu(focused))
}
