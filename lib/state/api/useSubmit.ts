import { onScopeDispose, shallowRef, watch } from 'vue'
import type { FormError } from '../../core/validation/issues'
import { inWords } from '../errors/ErrorCollector'
import type { Form } from '../Form'
import { nodeAt } from '../tree/paths'
import { payloadOf } from './payloads'

export interface SubmitEvents {
  /** Returns a promise while the app is saving. */
  submit(payload: unknown): Promise<unknown> | undefined
  invalid(errors: FormError[]): void
}

/** Handles the native submit event: it checks the form, and never lets the page reload. */
export function useSubmit(form: Form, events: SubmitEvents) {
  const { root, env, validation, focus } = form
  /** The last submit was refused, and some of the errors still stand. */
  const hasFailed = shallowRef(false)
  const isSaving = shallowRef(false)
  let isChecking = false
  let isUnmounted = false
  watch(
    validation.board.errors,
    (errors) => (hasFailed.value &&= errors.length > 0),
  )
  onScopeDispose(() => (isUnmounted = true))

  async function prepare(): Promise<{
    errors: FormError[]
    payload?: unknown
  }> {
    validation.errors.server.startOver()
    const { errors } = await validation.validate([root])
    if (errors.length) return { errors }
    try {
      return { errors, payload: payloadOf(root) }
    } catch (thrown) {
      console.error(thrown)
      validation.invalidate()
      return { errors: [inWords(validation.errors.submit.note(thrown)).error] }
    }
  }

  async function submit(event: Event): Promise<void> {
    event.preventDefault()
    // A second press during a slow check or a save must not send the form twice.
    if (isChecking || isSaving.value || !env.definition.hasSchema) return
    isChecking = true
    const { errors, payload } = await prepare().finally(
      () => (isChecking = false),
    )
    if (isUnmounted) return
    hasFailed.value = errors.length > 0
    if (errors.length) {
      events.invalid(errors)
      return focus.moveTo(nodeAt(root, errors[0].path))
    }
    const saving = events.submit(payload)
    isSaving.value = !!saving
    await saving
    isSaving.value = false
  }
  return { submit, hasFailed, isSaving }
}
