import { onMounted, watch, watchEffect } from 'vue'
import { clone } from '../../core/json'
import { isStandardSchema } from '../../core/schema/standard'
import type { SchemaFault } from '../../core/schema/types'
import type { FormProps } from '../props/formProps'
import type { Validation } from './Validation'

const isSameFault = (a: SchemaFault, b: SchemaFault): boolean =>
  a.location === b.location && a.message === b.message

/** Keeps the errors on the page in step with the value and the props, and reports each new fault once. */
export function useErrors(
  validation: Validation,
  props: FormProps,
  onFault: (fault: SchemaFault) => void,
): void {
  const { errors, board } = validation
  watch(
    () => props.customValidate,
    (check, before) => errors.custom.swapped(check, before),
  )

  watch(
    () => props.schema,
    (schema, before) =>
      (isStandardSchema(schema) || isStandardSchema(before)) &&
      errors.standard.outdate(),
  )

  const takeServerErrors = (): void => {
    errors.server.receive(clone(props.extraErrors))
    validation.invalidate()
  }
  takeServerErrors()
  watch(() => clone(props.extraErrors), takeServerErrors)
  // Effects do not run on a server, where faults and the app's errors belong on the page too.
  validation.publish()
  watchEffect(() => validation.publish())

  onMounted(() =>
    watch(
      board.faults,
      (faults, before) => {
        for (const fault of faults)
          if (!before?.some((old) => isSameFault(old, fault))) onFault(fault)
      },
      { immediate: true },
    ),
  )
}
