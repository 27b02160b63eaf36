import { onBeforeUnmount } from 'vue'
import { useListener } from './useListener'

/** A native menu can swallow the release. */
const MAX_PRESS = 600

/** Gives a function that runs its argument at once or, while a mouse button is down, after the click. */
export function useAfterClick(): (run: () => void) => void {
  const waiting: (() => void)[] = []
  let isPressed = false
  let timer: ReturnType<typeof setTimeout> | undefined

  function finish(): void {
    isPressed = false
    for (const run of waiting.splice(0)) run()
  }

  function listen({ type }: Event): void {
    isPressed = true
    clearTimeout(timer)
    timer = setTimeout(finish, type === 'mousedown' ? MAX_PRESS : 0)
  }

  useListener(() => document, ['mousedown', 'mouseup'], listen)
  onBeforeUnmount(() => clearTimeout(timer))
  return (run) => (isPressed ? void waiting.push(run) : run())
}
