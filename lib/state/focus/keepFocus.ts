import { nextTick } from 'vue'
import { findWrapper, focusableIn, focusedNear } from '../../utils/dom'
import { firstControl } from './elements'

/**
 * A change of type or widget draws a field anew, and the browser then drops focus to the page.
 * Called before such a redraw, this hands focus and caret on to the control's successor.
 */
export async function keepFocus(form: Element | undefined): Promise<void> {
  const page = form?.ownerDocument
  const before = focusedNear(form) as HTMLInputElement | null | undefined
  if (
    !before ||
    !form!.contains(before) ||
    before.matches('button,[data-role=key]')
  )
    return
  const { id, selectionStart, selectionEnd } = before
  const path = before.closest<HTMLElement>('[data-path]')?.dataset.path
  // Twice: a widget that throws is replaced one redraw later.
  for (let redraws = 0; redraws < 2; redraws++) {
    await nextTick()
    if (
      before.isConnected ||
      page!.activeElement !== page!.body ||
      path === undefined
    )
      continue
    const wrapper = findWrapper(form, path)
    const successor =
      focusableIn(wrapper).find((one) => id && one.id === id) ??
      (wrapper && firstControl(wrapper, true))
    successor?.focus()
    const box = successor as HTMLInputElement | undefined
    if (
      typeof selectionStart === 'number' &&
      typeof box?.selectionStart === 'number' &&
      box.value === before.value
    )
      box.setSelectionRange(selectionStart, selectionEnd)
  }
}
