import { defineComponent, watch, type PropType } from 'vue'
import { useFieldContext, type ItemProps } from '../../context'
import type { FieldNode } from '../../state/tree/FieldNode'

/** Draws a field where the app has put it, and tells the form that its errors can show there. */
export const Placed = /* @__PURE__ */ defineComponent({
  name: 'Placed',
  inheritAttrs: false,
  props: {
    node: { type: Object as PropType<FieldNode>, required: true },
    control: Function as PropType<ItemProps['control']>,
    texts: Object as PropType<ItemProps['texts']>,
    labelSlot: Function as PropType<ItemProps['labelSlot']>,
    ownLook: Object as PropType<ItemProps['ownLook']>,
  },
  setup(props, { attrs }) {
    const { SchemaItem, form } = useFieldContext()
    watch(
      [() => props.node, () => !!props.control],
      ([node, hasControl], _, onCleanup) => {
        const remove = node.drawing.place(hasControl)
        form.validation.invalidate()
        onCleanup(() => {
          remove()
          form.validation.invalidate()
        })
      },
      { immediate: true },
    )
    return () => <SchemaItem {...props} attrs={{ ...attrs }} />
  },
})
