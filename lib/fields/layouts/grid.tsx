import { h, type Component, type VNode } from 'vue'
import type { FieldContext } from '../../context'
import type { UiGroup } from '../../state/uiSchema/types'
import { FieldNode } from '../../state/tree/FieldNode'
import type { GridFrame } from '../../themes/contract'
import { toLength } from '../frame'
import { splitDrawn, type Undrawn } from '../lazy/splitDrawn'
import { LazyGap } from '../lazy/LazyGap'

export function gridOf(node: FieldNode, group?: UiGroup): GridFrame {
  const { ui, kind } = node.descriptor
  const { props } = node.env
  const isRows =
    kind === 'array' && node.descriptor.length > node.shape.tupleLength
  return {
    kind: isRows ? 'rows' : 'fields',
    cols: group?.cols ?? ui.cols ?? (isRows ? undefined : props.cols) ?? 1,
    gutter: toLength(group?.gutter ?? ui.gutter ?? props.gutter),
    inline: props.inline && !isRows,
  }
}

export const gapKey = ({ keys }: Undrawn): string => `gap:${keys.at(-1)}`

/** Draws some of a field's children in a grid, with gaps for those that are out of view. */
export function drawGrid(
  node: FieldNode,
  { theme, form, SchemaItem }: FieldContext,
  keys: readonly (string | number)[],
  group?: UiGroup,
  isFirst?: boolean,
): VNode {
  const frame = gridOf(node, group)
  const items = splitDrawn(node, keys, form.lazy, isFirst)
  return h(
    theme.value.Grid as Component,
    { frame, key: 'grid' },
    {
      default: () =>
        items.map((item) =>
          item instanceof FieldNode ? (
            <SchemaItem node={item} key={item.uid} />
          ) : (
            <LazyGap
              node={node}
              run={item}
              perLine={frame.cols}
              key={gapKey(item)}
            />
          ),
        ),
    },
  )
}
