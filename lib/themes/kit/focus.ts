import { nextTick } from 'vue'
import { roots } from './sheets/shadowRoots'

/** A `focusout` handler that ignores moves between the controls inside its element. */
export const onLeave =
  (leave: (event: FocusEvent) => void) =>
  (event: FocusEvent): void => {
    const element = event.currentTarget as Element
    if (!element.contains(event.relatedTarget as Node | null)) leave(event)
  }

/** An id can repeat in another shadow root, so give the `root` where it is known. */
export const byId = (id: string, root?: Node): HTMLElement | null | undefined =>
  (root ? [root as Document] : roots())
    .map((one) => one.getElementById?.(id))
    .find(Boolean)

/** Focuses after the next redraw, which may replace the element. */
export const focusSoon = (id: string): void =>
  void nextTick(() => byId(id)?.focus())
