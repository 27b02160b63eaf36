import { defineComponent, h, watch, type PropType } from 'vue'
import { useFieldContext, type ItemProps } from '../../context'
import type { FieldNode } from '../../state/tree/FieldNode'

/** Draws a field where the app has put it, and tells the form that its errors can show there. */
export const Placed = /* @__PURE__ */ defineComponent({
  props: {
    node: { type: Object as PropType<FieldNode>, required: true },
    control: Function as PropType<ItemProps['control']>,
    texts: Object as PropType<ItemProps['texts']>,
  },
  setup(props) {
    const { SchemaItem, form } = useFieldContext()
    watch(
      [() => props.node, () => !!props.control],
      ([node, hasControl], _, onCleanup) => {
        const count = (step: 1 | -1): void => {
          node.placements += step
          node.hasOwnControl = hasControl && step > 0
          form.validation.invalidate()
        }
        count(1)
        onCleanup(() => count(-1))
      },
      { immediate: true },
    )
    return () => h(SchemaItem, { ...props })
  },
})
