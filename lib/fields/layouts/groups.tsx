import {
  h,
  type Component,
  type FunctionalComponent,
  type VNode,
  type VNodeChild,
} from 'vue'
import type { FieldContext } from '../../context'
import { cached } from '../../core/memo'
import { joinPointer } from '../../core/pointer'
import type { UiGroup } from '../../state/uiSchema/types'
import type { FieldNode } from '../../state/tree/FieldNode'
import { isPaged, keysInGroup } from '../../state/tree/children'
import { idOf } from '../../state/tree/paths'
import type { GroupFrame } from '../../themes/contract'
import { markdownOf } from '../drawMarkdown'
import { withFormData, type FormDataProp } from '../withFormData'
import { drawGrid, gridOf } from './grid'
import { Placed } from './Placed'

/** What the `group` and `group-header` slots receive. */
export interface GroupSlotProps<Value = unknown> extends FormDataProp<Value> {
  name: string
  title?: string
  description?: string
  /** The paths of the group's fields, for `<SchemaField>`. */
  paths: string[]
  /** Reactive: whether the form is about to focus one of them. Markup that hides them then shows them. */
  mustOpen(): boolean
  /** Draws the group's fields as the form would. */
  Fields: FunctionalComponent
}

const contents = new WeakMap<FieldNode, Map<string, FunctionalComponent>>()

/** The same component each time, or its fields would be mounted anew and lose focus. */
const contentOf = (
  node: FieldNode,
  name: string,
  { theme }: FieldContext,
): FunctionalComponent =>
  cached(
    cached(contents, node, () => new Map()),
    name,
    () => () => {
      node.renderSignal.track()
      const group = node.descriptor.ui.groups?.find((one) => one.name === name)
      const fields = () =>
        keysInGroup(node, group!).map((key) => (
          <Placed node={node.child(key)} key={key} />
        ))
      return (
        group &&
        h(
          theme.value.Grid as Component,
          { frame: gridOf(node, group) },
          { default: fields },
        )
      )
    },
  )

export function drawGroup(
  node: FieldNode,
  context: FieldContext,
  group: UiGroup,
  isFirst: boolean,
): VNode {
  const { slots } = node.env
  const { fields, cols, gutter, hidden, show, ...look } = group
  const { name, title, description } = group
  const keys = keysInGroup(node, group)
  const mustOpen = () => context.form.focus.isHeadingInto(node, group)
  const frame: GroupFrame = {
    ...look,
    id: `${idOf(node)}-group${node.descriptor.ui.groups!.indexOf(group)}`,
    panel: isPaged(node),
    mustOpen,
    markdown: markdownOf(node.env),
  }
  const filled = (
    kind: 'group' | 'group-header',
  ): (() => VNodeChild) | undefined => {
    const slot = slots.get(slots.nameForGroup(kind, name))
    const paths = slot
      ? keys.map((key) => joinPointer(node.descriptor.path, key))
      : []
    return (
      slot &&
      (() =>
        slot(
          withFormData(
            {
              name,
              title,
              description,
              paths,
              mustOpen,
              Fields: contentOf(node, name, context),
            },
            context.form.root,
          ) satisfies GroupSlotProps,
        ))
    )
  }
  const header = filled('group-header')
  return h(
    context.theme.value.Group as Component,
    { frame, key: `group:${name}` },
    {
      default:
        filled('group') ??
        (() => drawGrid(node, context, keys, group, isFirst)),
      ...(header && { header }),
    },
  )
}
