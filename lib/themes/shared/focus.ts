import { nextTick } from 'vue'

/** A `focusout` handler that ignores moves between the controls inside its element. */
export const onLeave =
  (leave: () => void) =>
  (event: FocusEvent): void => {
    const element = event.currentTarget as Element
    if (!element.contains(event.relatedTarget as Node | null)) leave()
  }

/** Focuses after the next redraw, which may replace the element. */
export const focusSoon = (id: string): void =>
  void nextTick(() => document.getElementById(id)?.focus())
