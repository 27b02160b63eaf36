import { isReactive, isRef, isShallow, toRef } from 'vue'
import type { ContextRef, FormContext } from '../props/contextTypes'

/** Hands the context to the app's `contextRef`, whichever form that takes. */
export function attachContext(
  target: ContextRef | null | undefined,
  context: FormContext,
): void {
  if (typeof target === 'function') target(context)
  else if (isRef(target)) target.value = context
  // Assigning tells whoever read the empty object. A reactive object unwraps the refs.
  else if (isReactive(target) && !isShallow(target))
    for (const key of Object.keys(context) as (keyof FormContext)[]) {
      const members = target as Record<string, unknown>
      delete members[key]
      members[key] =
        typeof context[key] === 'function'
          ? context[key]
          : toRef(() => context[key])
    }
  else if (target)
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(context))
}
