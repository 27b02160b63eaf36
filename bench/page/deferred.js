// Follows the work that a library puts off, so that a step ends only when that work has run.
const { setTimeout, requestAnimationFrame, requestIdleCallback } = window

// Two frames: long enough for an observer's callback to follow a paint.
const QUIET_MS = 34
const pending = new Set()
let callbacksRun = 0

function followScheduler(scheduleName, cancelName) {
  const { [scheduleName]: schedule, [cancelName]: cancel } = window
  window[scheduleName] = (callback, ...rest) => {
    const run = (...args) => {
      pending.delete(scheduleName + id)
      callbacksRun++
      callback(...args)
    }
    const id = schedule(run, ...rest)
    pending.add(scheduleName + id)
    return id
  }
  window[cancelName] = (id) => {
    pending.delete(scheduleName + id)
    cancel(id)
  }
}

function followObserver(name) {
  window[name] = class extends window[name] {
    constructor(callback, options) {
      super((...args) => {
        callbacksRun++
        callback(...args)
      }, options)
    }
  }
}

followScheduler('setTimeout', 'clearTimeout')
followScheduler('requestAnimationFrame', 'cancelAnimationFrame')
followScheduler('requestIdleCallback', 'cancelIdleCallback')
followObserver('IntersectionObserver')
followObserver('ResizeObserver')

export const nextTask = (delay = 0) =>
  new Promise((go) => setTimeout(go, delay))
export const nextFrame = () => new Promise((go) => requestAnimationFrame(go))
// Posted messages, which React schedules with, all run before an idle callback.
const idle = () =>
  new Promise((go) => requestIdleCallback(go, { timeout: 500 }))

/** Resolves once the page is painted, nothing is scheduled and nothing has run for a while. */
export async function settled() {
  await nextFrame()
  let runBefore
  do {
    runBefore = callbacksRun
    await nextTask(QUIET_MS)
    await idle()
  } while (pending.size > 0 || callbacksRun !== runBefore)
}
