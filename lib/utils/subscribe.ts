import { effect, effectScope, shallowRef } from 'vue'

export interface Subscription {
  /** Makes sure that the next change is reported too. It may run `read` again. */
  renew(): void
  stop(): void
}

let repeats: boolean | undefined

/** Vue 3.5 reports each change. 3.6 reports only the first after each run. */
function reportsEachChange(): boolean {
  const probe = shallowRef(0)
  let reports = 0
  const { stop } = subscribe(
    () => probe.value,
    () => reports++,
  )
  probe.value = 1
  probe.value = 2
  stop()
  return reports === 2
}

/** Runs `read`, and calls `onChange` as soon as reactive state that it read changes. Unlike a watcher, it does not run `read` again for that. */
export function subscribe(
  read: () => void,
  onChange: () => void,
): Subscription {
  // Detached, so that it does not end with whichever component happens to be setting up.
  const scope = effectScope(true)
  const run = scope.run(() => effect(read, { scheduler: onChange }))!
  return {
    renew: () => (repeats ??= reportsEachChange()) || run(),
    stop: () => scope.stop(),
  }
}
