import { computed, type ComputedRef } from 'vue'
import { deepEqual } from '../core/json'

/** Keeps the earlier value while an app passes an equal literal on every render. */
export const stable = <T>(
  read: () => T,
  isSame: (a: T, b: T) => boolean = deepEqual,
): ComputedRef<T> =>
  computed<T>((previous) => {
    const next = read()
    return previous !== undefined && isSame(previous, next) ? previous : next
  })
