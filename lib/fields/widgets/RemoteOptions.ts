import {
  defineComponent,
  onMounted,
  onUnmounted,
  watch,
  type PropType,
} from 'vue'
import { OptionsLoader } from '../../state/options/OptionsLoader'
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
    const { store } = props.node.env
    const loader = new OptionsLoader(props.node, props.load)
    onMounted(() => loader.ask())
    onUnmounted(() => loader.stop())
    watch(
      () => props.load,
      (load) => loader.swap(load),
    )
    watch(
      () => (store.changes.track(), store.revision),
      () => loader.followValue(),
    )
    return () =>
      slots.default!({
        options: loader.options.value,
        optionsState: loader.state.value,
        onSearch: loader.ask,
      })
  },
})
