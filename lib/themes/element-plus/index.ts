import { ElInput } from 'element-plus'
import { defineComponent, h } from 'vue'
import { widgetProps, type PartialTheme } from '../contract'

const text = defineComponent({
  props: widgetProps,
  setup: (props) => () =>
    h(ElInput, {
      ...props.aria,
      id: props.id,
      modelValue: props.text,
      placeholder: props.placeholder,
      disabled: props.disabled,
      readonly: props.readonly,
      'onUpdate:modelValue': props.onChange,
      onBlur: () => props.onBlur(),
    }),
})

export const elementPlusTheme: PartialTheme = { widgets: { text } }

export default elementPlusTheme
