import type { VNode, VNodeChild } from 'vue'
import type { FieldContext, ItemProps } from '../context'
import { isCollapsed, isOneControl, isRaw } from '../state/tree/children'
import type { FieldFrame } from '../themes/contract'
import { addActionOf } from './actions'
import { drawFrame, frameOf } from './frame'
import { FieldPicker, JsonEditor } from './onDemand'
import { foldOf } from './tools'
import { ariaOf } from './widgets/aria'

/** Whether a widget or a slot draws an object or a list whole. */
export const isDrawnAsControl = ({ node, control }: ItemProps): boolean =>
  !!control || isOneControl(node)

const nameOf = ({ label, t }: FieldFrame): string =>
  [t('editAsJson'), label].filter(Boolean).join(': ')

/** Draws the frame of an object or a list, around its fields, its JSON text, or nothing while it is folded. */
export function drawSection(
  item: ItemProps,
  context: FieldContext,
  fields: () => VNodeChild,
): VNode {
  const { node } = item
  const { form } = context
  const { showsOnlyAdd, keys, length, ui } = node.descriptor
  const frame = frameOf(item, context, 'section')
  const hasFields =
    !showsOnlyAdd && keys.length + length + (ui.groups?.length ?? 0) > 0
  const isPicking = frame.tools?.some(
    ({ name, isOn }) => name === 'add-field' && isOn,
  )
  const [isText, isClosed] = [isRaw(node), isCollapsed(node)]
  frame.add = isText || isClosed ? undefined : addActionOf(node, form)
  frame.empty = !hasFields && !isText
  frame.fold = foldOf(node, form)
  frame.mustOpen = () => form.focus.isHeadingInto(node)
  return drawFrame(
    context,
    frame,
    () => {
      if (isClosed) return []
      if (isText)
        return (
          <JsonEditor
            node={node}
            aria={ariaOf(frame, nameOf(frame))}
            key="json"
          />
        )
      return [
        isPicking && <FieldPicker node={node} key="picker" />,
        hasFields && fields(),
      ].flat()
    },
    item,
  )
}
