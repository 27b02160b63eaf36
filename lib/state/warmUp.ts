import type { Form } from './form'

/** Compiles the validator while the browser is idle, so that the first check need not. Returns how to cancel. */
export function warmUp(form: Form): () => void {
  if (typeof requestIdleCallback !== 'function') return () => {}
  const handle = requestIdleCallback(() =>
    form.model.matches(form.model.linked.root, form.store.drawable),
  )
  return () => cancelIdleCallback(handle)
}
