import {
  computed,
  defineComponent,
  type ComputedRef,
  type Slot,
  type SlotsType,
} from 'vue'
import { useFieldContext } from './context'
import { Placed } from './fields/layouts/Placed'
import type { Form } from './state/Form'
import type { FieldNode } from './state/tree/FieldNode'
import { nodeAt } from './state/tree/paths'
import type { WidgetProps } from './themes/contract'

/** The field at a path, while the schema and the value have one there. */
export const useFieldAt = (
  form: Form,
  path: () => string,
): ComputedRef<FieldNode | undefined> =>
  computed(() => {
    const node = nodeAt(form.root, path())
    const [, ...above] = node.chain
    for (const parent of above) parent.renderSignal.track()
    const isKnown = ({ parent, descriptor, value }: FieldNode): boolean =>
      !parent || descriptor.role !== 'entry' || value !== undefined
    return node.chain.every(isKnown) ? node : undefined
  })

/** Draws the field at `path`, anywhere inside a form. Its default slot replaces the control. */
export const SchemaField = /* @__PURE__ */ defineComponent({
  name: 'SchemaField',
  props: { path: { type: String, required: true } },
  slots: Object as SlotsType<{ default?: (props: WidgetProps) => unknown }>,
  setup(props, { slots }) {
    const node = useFieldAt(useFieldContext().form, () => props.path)
    return () =>
      node.value && (
        <Placed
          node={node.value}
          control={
            slots.default && ((widget) => (slots.default as Slot)(widget))
          }
        />
      )
  },
})
