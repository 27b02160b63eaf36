import { onScopeDispose, shallowRef, watch } from 'vue'
import type { FormError } from '../../core/validation/issues'
import { inWords } from '../errors/ErrorCollector'
import type { Form } from '../Form'
import type { FormContext } from '../props/contextTypes'
import { nodeAt } from '../tree/paths'

export interface SubmitEvents {
  submit(payload: unknown): void
  invalid(errors: FormError[]): void
}

/** Handles the native submit event: it checks the form, and never lets the page reload. */
export function useSubmit(
  { root, validation, focus }: Form,
  context: FormContext,
  events: SubmitEvents,
) {
  /** The last submit was refused, and some of the errors still stand. */
  const hasFailed = shallowRef(false)
  watch(
    validation.board.errors,
    (errors) => (hasFailed.value &&= errors.length > 0),
  )
  let isSubmitting = false
  let isUnmounted = false
  onScopeDispose(() => (isUnmounted = true))

  async function prepare(): Promise<{
    errors: FormError[]
    payload?: unknown
  }> {
    const { errors } = await context.doValidate()
    if (errors.length) return { errors }
    try {
      return { errors, payload: context.getSubmitData() }
    } catch (thrown) {
      console.error(thrown)
      validation.invalidate()
      return { errors: [inWords(validation.errors.submit.note(thrown)).error] }
    }
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault()
    // A second press during a slow check must not send the form twice.
    if (isSubmitting) return
    isSubmitting = true
    const { errors, payload } = await prepare().finally(
      () => (isSubmitting = false),
    )
    if (isUnmounted) return
    hasFailed.value = errors.length > 0
    if (!errors.length) return events.submit(payload)
    events.invalid(errors)
    await focus.moveTo(nodeAt(root, errors[0].path))
  }
  return { submit, hasFailed }
}
