import type { FunctionalComponent, VNodeChild } from 'vue'
import {
  ITEM_PROPS,
  useFieldContext,
  type FieldContext,
  type ItemProps,
} from '../context'

/** A field component. It is functional, which mounts fastest: its state is in its node, and it redraws on that node's signal. */
/* @__NO_SIDE_EFFECTS__ */
export function defineField(
  displayName: string,
  render: (props: ItemProps, context: FieldContext) => VNodeChild,
): FunctionalComponent<ItemProps> {
  const field: FunctionalComponent<ItemProps> = (props) => {
    props.node.renderSignal.track()
    return render(props, useFieldContext())
  }
  return Object.assign(field, { displayName, props: ITEM_PROPS })
}
