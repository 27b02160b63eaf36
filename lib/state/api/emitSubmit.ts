import type { ComponentInternalInstance } from 'vue'
import { toArray } from '../../core/json'

type Listener = (payload: unknown) => unknown

/** Emits `submit`, and settles when every promise that its listeners returned has. `undefined` if none returned one. */
export function emitSubmit(
  instance: ComponentInternalInstance,
  payload: unknown,
): Promise<unknown> | undefined {
  const { vnode } = instance
  const given = vnode.props
  const promises: unknown[] = []
  const noting = (listeners: Listener | Listener[] | undefined) =>
    listeners &&
    toArray(listeners).map((listener): Listener => (sent) => {
      const result = listener(sent)
      if (
        typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then ===
        'function'
      )
        promises.push(result)
      return result
    })
  // `emit` drops what listeners return, so they are wrapped for this one call. Devtools and test tools still see the event.
  vnode.props = {
    ...given,
    onSubmit: noting(given?.onSubmit),
    onSubmitOnce: noting(given?.onSubmitOnce),
  }
  try {
    instance.emit('submit', payload)
  } finally {
    vnode.props = given
  }
  return promises.length ? Promise.allSettled(promises) : undefined
}
