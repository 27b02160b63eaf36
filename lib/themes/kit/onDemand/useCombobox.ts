import { onBeforeUnmount, ref, watch } from 'vue'
import { focusedNear } from '../../../utils/dom'
import type { FinderFrame } from '../../contract'
import { byId } from '../focus'
import { isEnter } from '../input/typing'

/** The state and keys of a finder. Its options are the results, and then "Show more" if there are more. */
export function useCombobox(frame: () => FinderFrame) {
  const wanted = ref(0)
  const isDismissed = ref(false)
  /** Home and End belong to the text until the arrows are used. */
  let isBrowsing = false
  let isGone = false
  onBeforeUnmount(() => (isGone = true))

  const count = () => frame().results.length + (frame().showMore ? 1 : 0)
  const active = () => Math.min(wanted.value, count() - 1)
  const optionId = (index: number) => `${frame().id}-option-${index}`
  const isOpen = () =>
    frame().kind === 'picker' || (!!frame().query.trim() && !isDismissed.value)

  watch(
    () => frame().query,
    () => {
      wanted.value = 0
      isBrowsing = isDismissed.value = false
    },
  )
  watch(
    active,
    (index) => byId(optionId(index))?.scrollIntoView?.({ block: 'nearest' }),
    { flush: 'post' },
  )

  function pick(index: number): void {
    const { results, choose, showMore } = frame()
    wanted.value = index
    if (index === results.length) return showMore?.()
    isDismissed.value = true
    choose(results[index])
  }

  function indexAfter({ key, shiftKey }: KeyboardEvent): number | undefined {
    if (key === 'ArrowDown') return isOpen() ? active() + 1 : 0
    if (key === 'ArrowUp') return isOpen() ? active() - 1 : -1
    if (shiftKey || !isOpen() || (frame().query && !isBrowsing)) return
    if (key === 'Home') return 0
    if (key === 'End') return -1
  }

  function onKeydown(event: KeyboardEvent): void {
    if (event.isComposing) return
    const index = indexAfter(event)
    if (isEnter(event)) {
      if (isOpen() && count()) pick(active())
    } else if (event.key === 'Escape' && (isOpen() || frame().query)) {
      isDismissed.value = true
      frame().close(true)
    } else if (index !== undefined && count()) {
      wanted.value = (index + count()) % count()
      isBrowsing = true
      isDismissed.value = false
    } else return
    // Neither the form, its steps nor a dialog around it may act on the key as well.
    event.preventDefault()
    event.stopPropagation()
  }

  function onFocusout({ target }: FocusEvent): void {
    // The box stays the active element while the user is in another window.
    if (isGone || target === focusedNear(target as Node)) return
    isDismissed.value = true
    frame().close(false)
  }

  function onFocusin(): void {
    isDismissed.value = false
    frame().onFocus?.()
  }

  return {
    count,
    active,
    optionId,
    isOpen,
    pick,
    listeners: { onKeydown, onFocusin, onFocusout },
  }
}
