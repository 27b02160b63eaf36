import { onMounted, watch, watchEffect } from 'vue'
import { clone } from '../../core/json'
import type { SchemaFault } from '../../core/schema/types'
import type { Form } from '../Form'

const isSameFault = (a: SchemaFault, b: SchemaFault): boolean =>
  a.location === b.location && a.message === b.message

/** Keeps the errors on the page in step with the value and the props, and reports each new fault once. */
export function useErrors(
  form: Form,
  onFault: (fault: SchemaFault) => void,
): void {
  const { props, validation } = form
  watch(
    () => props.customValidate,
    (check, before) => validation.checks.swapped(check, before),
  )

  const takeServerErrors = (): void => {
    validation.server.receive(form.root, clone(props.extraErrors))
    validation.invalidate()
  }
  takeServerErrors()
  watch(() => clone(props.extraErrors), takeServerErrors)
  // Effects do not run on a server, where faults and the app's errors belong on the page too.
  validation.publish()
  watchEffect(() => {
    validation.signal.track()
    validation.publish()
  })

  onMounted(() =>
    watch(
      validation.faults,
      (faults, before) => {
        for (const fault of faults)
          if (!before?.some((old) => isSameFault(old, fault))) onFault(fault)
      },
      { immediate: true },
    ),
  )
}
