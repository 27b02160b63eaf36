import { defineComponent, h } from 'vue'
import { VFileInput } from 'vuetify/components/VFileInput'
import { toArray } from '../../../core/json'
import { nameOf } from '../../kit/input/widgetState'
import type { FilePickerSpec, Primitives } from '../../kit/primitives'
import { control } from '../draw'
import { useInnerLabel } from './innerLabel'

const FilePicker = /* @__PURE__ */ defineComponent(
  (props: { spec: FilePickerSpec }) => {
    const label = useInnerLabel(props.spec.attrs.id)
    return () => {
      const { spec } = props
      const slots = label()
      return control(VFileInput, spec, {
        defaults: {
          // Only this prop, and not the slot, keeps the placeholder from under the label.
          label: slots && spec.field.label,
          accept: spec.accept,
          placeholder: spec.field.t('chooseFile'),
          'aria-label': nameOf(spec.field),
        },
        binding: {
          // Always a new, empty list: Vuetify then resets its input, so that the same file can be picked again.
          modelValue: [],
          'onUpdate:modelValue': (picked?: File | File[] | null) =>
            spec.onPick(toArray(picked ?? undefined)),
        },
        slots,
      })
    }
  },
  { name: 'VuetifyFilePicker', props: ['spec'] },
)

export const filePicker: Primitives['filePicker'] = (spec) => [
  h(FilePicker, { spec }),
  spec.list,
]
