import {
  defineComponent,
  onMounted,
  onUnmounted,
  watch,
  type PropType,
} from 'vue'
import { useFieldContext } from '../../context'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { OptionsFunction } from '../../state/uiSchema/types'
import type { WidgetProps } from '../../themes/contract'

export type Remote = Pick<WidgetProps, 'options' | 'optionsState' | 'onSearch'>

/** Gives its slot the choices that a field's `options` function answers with. */
export const RemoteOptions = /* @__PURE__ */ defineComponent({
  name: 'RemoteOptions',
  props: {
    node: { type: Object as PropType<FieldNode>, required: true },
    load: { type: Function as PropType<OptionsFunction>, required: true },
  },
  setup(props, { slots }) {
    const { node } = props
    const { options } = useFieldContext().form
    const loader = options.loaderOf(node, props.load)
    onMounted(() => {
      options.countDrawn(node, 1)
      loader.open(props.load)
    })
    onUnmounted(() => options.countDrawn(node, -1))
    watch(
      () => props.load,
      (load) => loader.swap(load),
    )
    return () =>
      slots.default!({
        options: loader.options.value,
        optionsState: loader.state.value,
        onSearch: loader.ask,
      })
  },
})
