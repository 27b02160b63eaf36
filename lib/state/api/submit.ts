import { failedCheck } from '../../core/validation/customValidate'
import type { FormError } from '../../core/validation/issues'
import { focusField } from '../focus/FieldFocus'
import type { Form } from '../Form'
import { nodeAt } from '../tree/paths'
import type { FormContext } from '../props/formProps'

export interface SubmitEvents {
  submit(payload: unknown): void
  invalid(errors: FormError[]): void
}

/** Handles the native submit event: it checks the form, and never lets the page reload. */
export function createSubmit(
  form: Form,
  context: FormContext,
  events: SubmitEvents,
): (event: Event) => Promise<void> {
  let isSubmitting = false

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
      return { errors: [form.validation.showFailure(failedCheck('', thrown))] }
    }
  }

  return async (event) => {
    event.preventDefault()
    // A second press during a slow check must not send the form twice.
    if (isSubmitting) return
    isSubmitting = true
    const { errors, payload } = await prepare().finally(
      () => (isSubmitting = false),
    )
    if (form.isStopped) return
    if (!errors.length) return events.submit(payload)
    events.invalid(errors)
    await focusField(nodeAt(form.root, errors[0].path))
  }
}
