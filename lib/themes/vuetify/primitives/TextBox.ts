import { defineComponent, h, ref } from 'vue'
import { VTextarea } from 'vuetify/components/VTextarea'
import { VTextField } from 'vuetify/components/VTextField'
import { onLeave } from '../../kit/focus'
import type { InputSpec, Primitives } from '../../kit/primitives'
import { control } from '../draw'
import { useInnerLabel } from './innerLabel'

/** Vuetify puts a capturing listener on both its root and its input. */
const atInput =
  (handle: (text: string) => void) =>
  ({ target, currentTarget }: Event) =>
    target === currentTarget && handle((target as HTMLInputElement).value)

const TextBox = /* @__PURE__ */ defineComponent(
  (props: { spec: InputSpec }) => {
    const label = useInnerLabel(props.spec.attrs.id)
    /** The text while an input method composes it, which Vuetify would report key by key. */
    const composed = ref<string>()

    function report(text: string): void {
      const { spec } = props
      composed.value = undefined
      if (text !== spec.text && !spec.disabled && !spec.readonly)
        spec.onText(text)
    }

    const listeners = {
      'onUpdate:modelValue'(text: string | null): void {
        if (composed.value === undefined) report(text ?? '')
        else composed.value = text ?? ''
      },
      onCompositionstartCapture: atInput((text) => (composed.value = text)),
      onCompositionendCapture: atInput(report),
      // Autofill may fire nothing but `change`.
      onChangeCapture: atInput(report),
    }

    return () => {
      const { spec } = props
      const { type, suffix, onBlur } = spec
      const isArea = type === 'textarea'
      return control(isArea ? VTextarea : VTextField, spec, {
        defaults: {
          class: spec.class,
          placeholder: spec.placeholder,
          ...(!isArea && { type }),
          ...(suffix && onBlur ? { onFocusout: onLeave(onBlur) } : { onBlur }),
        },
        binding: { modelValue: composed.value ?? spec.text, ...listeners },
        slots: { ...label(), ...(suffix && { 'append-inner': () => suffix }) },
      })
    }
  },
  { name: 'VuetifyTextBox', props: ['spec'] },
)

export const input: Primitives['input'] = (spec) => h(TextBox, { spec })
