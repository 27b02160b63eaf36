import { shallowRef, watch, type Ref } from 'vue'
import type { FormContext } from 'vue3-json-schema-form'
import type { DemoCode, ServerErrors } from '../demos/demo'
import { toJsonText } from '../json/objects'
import type { Outcome } from './OutcomeView'

/** The result of validating or submitting. It goes when one of `inputs` changes, as it may no longer hold. */
export function useOutcome(
  form: Ref<FormContext | undefined>,
  code: DemoCode | undefined,
  inputs: () => unknown,
) {
  const outcome = shallowRef<Outcome>()
  const serverErrors = shallowRef<ServerErrors>()
  watch(inputs, () => (outcome.value = undefined))

  async function show(work: () => Promise<Outcome>) {
    const working: Outcome = { kind: 'working' }
    outcome.value = working
    const result = await work()
    if (outcome.value === working) outcome.value = result
  }

  const validate = () =>
    show(async () => ({
      kind: 'checked',
      errors: (await form.value?.doValidate())?.errors ?? [],
    }))

  const submit = (payload: unknown) =>
    show(async () => {
      serverErrors.value = await code?.send?.(payload)
      const errors = Object.entries(serverErrors.value ?? {}).map(
        ([path, message]) => ({ path, message }),
      )
      return errors.length
        ? { kind: 'checked', errors }
        : { kind: 'submitted', payload: toJsonText(payload) }
    })

  return { outcome, serverErrors, validate, submit }
}
