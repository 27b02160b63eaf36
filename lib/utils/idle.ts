/** Runs when the browser has nothing to paint, or soon, where it cannot tell. Returns how to cancel. */
function whenIdle(run: () => void): () => void {
  if (typeof requestIdleCallback !== 'function') {
    const timer = setTimeout(run, 50)
    return () => clearTimeout(timer)
  }
  const handle = requestIdleCallback(run, { timeout: 500 })
  return () => cancelIdleCallback(handle)
}

/** Short enough that a key pressed meanwhile is not felt to wait. */
const SLICE = 8

/** Calls `step` until it says that no work is left, in short tasks from when the browser is idle. Returns how to cancel. */
export function inSlices(step: () => boolean): () => void {
  function work(): void {
    const end = performance.now() + SLICE
    while (step())
      if (performance.now() > end) {
        // A second idle callback would wait out the whole idle period, of up to 50 ms.
        const timer = setTimeout(work)
        cancel = () => clearTimeout(timer)
        return
      }
  }
  let cancel = whenIdle(work)
  return () => cancel()
}
