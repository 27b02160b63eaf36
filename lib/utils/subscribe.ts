import { effect, effectScope } from 'vue'

export interface Subscription {
  /** Runs `read` again. Vue 3.6 reports only the first change after each run. */
  renew(): void
  stop(): void
}

/** Runs `read`, and calls `onChange` as soon as reactive state that it read changes. Unlike a watcher, it does not run `read` again for that. */
export function subscribe(
  read: () => void,
  onChange: () => void,
): Subscription {
  // Detached, so that it does not end with whichever component happens to be setting up.
  const scope = effectScope(true)
  const renew = scope.run(() => effect(read, { scheduler: onChange }))!
  return { renew, stop: () => scope.stop() }
}
