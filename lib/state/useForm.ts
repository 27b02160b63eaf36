import {
  getCurrentInstance,
  onBeforeUpdate,
  onMounted,
  onScopeDispose,
  watch,
  type Ref,
} from 'vue'
import { toArray } from '../core/json'
import type { SchemaFault } from '../core/schema/types'
import type { Verdict } from '../core/validation/issues'
import { guarded } from '../utils/guarded'
import { stable } from '../utils/stable'
import { useFormId } from '../utils/useFormId'
import { useIsLive } from '../utils/useIsLive'
import { useListener } from '../utils/useListener'
import { useErrors } from './errors/useErrors'
import { keepFocus } from './focus/keepFocus'
import { Form } from './Form'
import type { FormProps } from './props/formProps'
import { useCompiledSchema } from './props/useCompiledSchema'
import { useLanguage } from './props/useLanguage'
import { listingOf, useSettings } from './props/useSettings'
import { FormEnv } from './tree/FormEnv'
import { readHints } from './uiSchema/readHints'
import type { Sources } from './uiSchema/sources'

export interface FormEvents {
  update(value: unknown): void
  validate(path: string, verdict: Verdict): void
  schemaError(fault: SchemaFault): void
}

/** Makes a form's state in its component's setup, and keeps it in step with the props. */
export function useForm(
  props: FormProps,
  locale: () => string | undefined,
  events: FormEvents,
  isDisabledAround?: Readonly<Ref<boolean>>,
): Form {
  const instance = getCurrentInstance()!
  const element = () => (instance.subTree?.el as Element | null) ?? undefined
  const language = useLanguage(locale, () => props.messages)
  const { compiled, source, whenLoaded } = useCompiledSchema(props)
  const hints = stable((): Sources =>
    props.uiSchema ? [readHints(props.uiSchema)] : [],
  )
  const listing = stable(() => listingOf(props))
  const readValue = (): unknown =>
    props.modelValue === undefined ? props.value : props.modelValue

  const env = new FormEnv(
    {
      props,
      slots: instance.slots,
      settings: useSettings(
        props,
        useFormId(),
        language.locale,
        isDisabledAround,
      ),
      isLive: useIsLive(),
      language,
      element,
    },
    {
      schema: compiled.value,
      hints: hints.value,
      ...listing.value,
    },
  )
  env.store.load(readValue())
  const form = new Form(env, {
    async whenLoaded() {
      await Promise.all([language.whenLoaded(), whenLoaded()])
      if (env.schema !== compiled.value) takeNewSchema()
    },
    onChange(value) {
      for (const handler of toArray(props.onChange))
        guarded(() => handler(value), undefined)
      guarded(() => events.update(value), undefined)
    },
    wantsVerdicts: () =>
      !!(
        instance.vnode.props?.onValidate ?? instance.vnode.props?.onValidateOnce
      ),
    onVerdict: events.validate,
  })
  const { sync, baseline } = form

  function takeNewSchema(): void {
    env.redefine({ schema: compiled.value })
    // Defaults that arrive with a schema are no edit.
    const isClean = !baseline.isDirty.value
    sync.followSchema()
    if (isClean) baseline.capture()
  }

  // Filled before the first paint, on a server too; the app hears of it once mounted.
  const isFilled = sync.start()
  baseline.capture()
  onMounted(() => isFilled && sync.announce('fill'))
  // One watcher, so that a new schema never fills the old record, nor the old schema a new one.
  watch(
    [compiled, source, readValue],
    ([schema, documents, value], [oldSchema, oldDocuments, oldValue]) => {
      const isNewValue = !Object.is(value, oldValue)
      env.redefine({ schema })
      if (isNewValue) sync.receive(value)
      if (documents !== oldDocuments) takeNewSchema()
      else if (schema !== oldSchema) form.redefine({ schema })
      if (isNewValue) baseline.valueArrived()
    },
  )
  watch(sync.isBehind, () => sync.syncChanges())
  watch(sync.lateReads, () => sync.syncMissedChanges())
  watch([hints, listing], () =>
    form.redefine({ hints: hints.value, ...listing.value }),
  )
  watch(
    () => (env.store.changes.track(), env.store.revision),
    () => {
      void keepFocus(element())
      form.options.followValue()
    },
  )
  useListener(
    () => window,
    ['keydown'],
    () => sync.noteKeyPress(),
  )
  onBeforeUpdate(() => env.slots.renew())
  useErrors(form.validation, props, events.schemaError)
  onScopeDispose(() => form.stop())
  return form
}
