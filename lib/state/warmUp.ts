import type { Model } from '../core/model'

/** Short enough that a key pressed meanwhile is not felt to wait. */
const SLICE = 8

/** Compiles the validator in slices while the browser is idle. Returns how to cancel. */
export function warmUp(model: Model): () => void {
  if (typeof requestIdleCallback !== 'function') return () => {}
  function work(): void {
    const end = performance.now() + SLICE
    while (model.prepare())
      if (performance.now() > end) {
        handle = requestIdleCallback(work)
        return
      }
  }
  let handle = requestIdleCallback(work)
  return () => cancelIdleCallback(handle)
}
