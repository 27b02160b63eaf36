import { cloneVNode, type FunctionalComponent, type VNode } from 'vue'
import { useFieldContext, type FieldContext, type ItemProps } from '../context'

/**
 * A field component. It is functional, which mounts fastest: its state is in its node, and it redraws on
 * that node's signal. It declares no props, since Vue would work out a function's anew for each instance.
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineField(
  displayName: string,
  render: (props: ItemProps, context: FieldContext) => VNode,
): FunctionalComponent<ItemProps> {
  const field: FunctionalComponent<ItemProps> = (props) => {
    props.node.renderSignal.track()
    const wrapper = render(props, useFieldContext())
    return props.attrs ? cloneVNode(wrapper, props.attrs) : wrapper
  }
  return Object.assign(field, { displayName })
}
