import {
  camelize,
  capitalize,
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  mergeProps,
  provide,
  toRef,
  watch,
} from 'vue'
import type { Component } from 'vue'
import { FIELD_CONTEXT } from './context'
import { isAbsent, own } from './core/json'
import { useWholePage } from './fields/lazy/useWholePage'
import { toLength } from './fields/frame'
import { AppLayout } from './fields/layouts/AppLayout'
import type { SchemaFormComponent } from './formTypes'
import { SchemaItem } from './SchemaItem'
import { attachContext } from './state/api/attachContext'
import { emitSubmit } from './state/api/emitSubmit'
import { createContext } from './state/api/formContext'
import { openPage, shownGroups } from './state/tree/children'
import { schemaFormProps } from './state/props/formProps'
import { useSubmit } from './state/api/useSubmit'
import { useAfterClick } from './utils/useAfterClick'
import { ErrorSummary, FieldSearch } from './fields/onDemand'
import { handleUndoKeys } from './state/api/undoKeys'
import { isConfig } from './state/props/useSettings'
import { useForm } from './state/useForm'
import { useTheme } from './ThemeProvider'
import type { FormFrame, Look } from './themes/contract'
import { defaultTheme } from './themes/default'

const component = /* @__PURE__ */ defineComponent({
  name: 'SchemaForm',
  inheritAttrs: false,
  props: schemaFormProps,
  emits: [
    'update:modelValue',
    'update:value',
    'submit',
    'invalid',
    'validate',
    'schemaError',
  ],
  setup(props, { attrs, slots, emit, expose }) {
    const instance = getCurrentInstance()!
    const { appContext, parent } = instance
    const theme = useTheme(() => props.theme)
    const themeLocale = theme.value.useLocale?.()
    const locale = (): string | undefined => props.locale ?? themeLocale?.value
    const form = useForm(
      props,
      locale,
      {
        update(value) {
          emit('update:modelValue', value)
          emit('update:value', value)
        },
        validate: (path, { valid, errors }) =>
          emit('validate', path, valid, errors),
        schemaError: (fault) => emit('schemaError', fault),
      },
      theme.value.useDisabled?.(),
    )
    useWholePage(form)
    const look = computed((): Look => {
      const { size, labelPosition, labelWidth, labelSuffix, inline } = props
      return {
        size,
        labelPosition,
        labelWidth: toLength(labelWidth),
        labelSuffix,
        inline,
        dense: isConfig(props),
      }
    })

    // Every field reads both, so they cost it one subscription.
    const appearance = computed(() => ({
      theme: theme.value,
      look: look.value,
    }))

    provide(FIELD_CONTEXT, {
      form,
      SchemaItem,
      theme: toRef(() => appearance.value.theme),
      look: toRef(() => appearance.value.look),
      builtIn: defaultTheme.widgets,
      afterClick: useAfterClick(),
      registered(name) {
        const names = [name, camelize(name), capitalize(camelize(name))]
        const registries = [
          own(parent?.type, 'components'),
          appContext.components,
        ]
        return registries
          .flatMap((registry) => names.map((one) => own(registry, one)))
          .find(Boolean) as Component | undefined
      },
    })

    const { submit, hasFailed, isSaving } = useSubmit(form, {
      submit: (payload) => emitSubmit(instance, payload),
      invalid: (errors) => emit('invalid', errors),
    })
    const context = createContext(form, isSaving)
    expose(context)
    watch(
      () => props.contextRef,
      (target) => attachContext(target, context),
      { immediate: true },
    )

    /** The browser would blank the controls, and leave the value as it is. */
    function reset(event: Event): void {
      event.preventDefault()
      context.resetForm()
    }

    function drawFields() {
      if (isAbsent(props.schema)) return []
      return [
        props.errorSummary && hasFailed.value && <ErrorSummary key="summary" />,
        (props.search ?? isConfig(props)) && <FieldSearch key="search" />,
        form.env.slots.has('layout') ? (
          <AppLayout key="layout" />
        ) : (
          <SchemaItem node={form.root} key="fields" />
        ),
      ].filter(Boolean)
    }

    function isLastStep(): boolean {
      const { root } = form
      root.renderSignal.track()
      return (
        root.descriptor.ui.layout !== 'steps' ||
        openPage(root) === shownGroups(root).at(-1)
      )
    }

    return () => {
      const { tag } = props
      const { code } = form.env.language.language.value
      const base = {
        ...(tag === 'form' && {
          novalidate: true,
          onSubmit: submit,
          onReset: reset,
        }),
        ...(isConfig(props) && {
          onKeydown: (event: KeyboardEvent) => handleUndoKeys(event, form),
        }),
        ...(locale() && { lang: code, dir: code === 'ar' ? 'rtl' : undefined }),
      }
      const frame: FormFrame = {
        tag,
        attrs: mergeProps(base, attrs),
        look: look.value,
      }
      const content = () => [
        ...drawFields(),
        ...(slots.default?.({ isLastStep: isLastStep() }) ?? []),
      ]
      return h(theme.value.Form as Component, { frame }, { default: content })
    }
  },
})

/** Draws a form for a JSON Schema, edits the value and validates it. A template ref gives its `FormContext`. */
export const SchemaForm = component as unknown as SchemaFormComponent
