import {
  getCurrentInstance,
  onBeforeUpdate,
  onMounted,
  onScopeDispose,
  watch,
} from 'vue'
import { toArray } from '../core/json'
import type { SchemaFault } from '../core/schema/types'
import type { Verdict } from '../core/validation/issues'
import type { ValidatorFactory } from '../core/validation/Validator'
import { useErrors } from './errors/useErrors'
import { Form } from './Form'
import { guarded } from '../utils/guarded'
import { readHints } from './uiSchema/readHints'
import type { Sources } from './uiSchema/sources'
import { inSlices } from '../utils/idle'
import type { FormProps } from './props/formProps'
import { stable } from '../utils/stable'
import { useFormId } from '../utils/useFormId'
import { useIsLive } from '../utils/useIsLive'
import { useLanguage } from './props/useLanguage'
import { useCompiledSchema } from './props/useCompiledSchema'
import { Echoes } from './value/ValueSync'

export interface FormEvents {
  update(value: unknown): void
  validate(path: string, verdict: Verdict): void
  schemaError(fault: SchemaFault): void
}

/** Makes a form's state in its component's setup, and keeps it in step with the props. */
export function useForm(
  props: FormProps,
  createValidator: ValidatorFactory,
  locale: () => string | undefined,
  events: FormEvents,
): Form {
  const instance = getCurrentInstance()!
  const language = useLanguage(locale, () => props.messages)
  const { model, source, whenLoaded } = useCompiledSchema(
    props,
    createValidator,
  )
  const hints = stable((): Sources =>
    props.uiSchema ? [readHints(props.uiSchema)] : [],
  )
  const readValue = (): unknown =>
    props.modelValue === undefined ? props.value : props.modelValue
  const echoes = new Echoes()

  const form: Form = new Form(
    {
      props,
      slots: instance.slots,
      id: useFormId(),
      isLive: useIsLive(),
      language,
      element: () => (instance.subTree?.el as Element | null) ?? undefined,
      async whenLoaded() {
        await Promise.all([language.whenLoaded(), whenLoaded()])
        if (form.model !== model.value) takeModel(true)
      },
      onChange(value) {
        echoes.sent(form.store.root)
        for (const handler of toArray(props.onChange))
          guarded(() => handler(value), undefined)
        guarded(() => events.update(value), undefined)
      },
      wantsVerdicts: () =>
        !!(
          instance.vnode.props?.onValidate ??
          instance.vnode.props?.onValidateOnce
        ),
      onVerdict: events.validate,
    },
    model.value,
    hints.value,
    readValue(),
  )

  function takeModel(isNewSchema: boolean): void {
    form.model = model.value
    if (!isNewSchema) return form.redraw()
    form.refresh('outside')
    // Defaults that arrive with a schema are no edit.
    const isClean = !form.baseline.isDirty.value
    echoes.fill(form)
    if (isClean) form.baseline.capture()
  }

  // Filled before the first paint, on a server too; the app hears of it once mounted.
  const isFilled = form.fillDefaults()
  onMounted(() => isFilled && echoes.announceFill(form))
  // One watcher, so that a new schema never fills the old record, nor the old schema a new one.
  watch(
    [model, source, readValue],
    ([next, schema, value], [previous, oldSchema, oldValue]) => {
      form.model = next
      if (!Object.is(value, oldValue)) echoes.receive(form, value)
      if (next !== previous) takeModel(schema !== oldSchema)
      if (!Object.is(value, oldValue)) form.baseline.valueArrived()
    },
  )
  watch(form.store.isBehind, () => form.catchUp())
  watch(form.store.lateReads, () => form.catchUpUnseen())
  watch([hints, () => props.showExtraKeys], () => {
    form.rootHints = hints.value
    form.showsExtraKeys = props.showExtraKeys
    form.redraw()
  })
  onBeforeUpdate(() => form.slots.renew())
  useErrors(form, events.schemaError)
  // The validator is compiled after the first paint.
  onMounted(() =>
    watch(
      model,
      (next, _, onCleanup) => onCleanup(inSlices(() => next.prepare())),
      {
        immediate: true,
      },
    ),
  )
  onScopeDispose(() => form.stop())
  return form
}
