import type { Model } from '../core/model'
import { whenIdle } from './idle'

/** Short enough that a key pressed meanwhile is not felt to wait. */
const SLICE = 8

/** Compiles the validator in slices while the browser is idle. Returns how to cancel. */
export function warmUp(model: Model): () => void {
  function work(): void {
    const end = performance.now() + SLICE
    let isLeft
    do isLeft = model.prepare()
    while (isLeft && performance.now() < end)
    if (isLeft) cancel = whenIdle(work)
  }
  let cancel = whenIdle(work)
  return () => cancel()
}
