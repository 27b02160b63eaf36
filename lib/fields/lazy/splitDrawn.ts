import { countValues, type Key } from '../../core/json'
import { childKeys } from '../../state/tree/children'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { LazyDrawing } from '../../state/tree/LazyDrawing'

/** A run of fields that are not drawn yet. */
export interface Undrawn {
  keys: readonly Key[]
  /** How many fields each key holds, roughly. */
  weight: number
  /** How many keys there are in all, drawn or not. */
  among: number
  /** For the first run, the fields drawn above it. */
  lead: FieldNode[]
}

/** A child with more fields than this has gaps of its own. */
const MAX_WEIGHT = 120
/** About a screenful. */
export const BATCH = 12
const SAMPLES = 6

/** How many fields one child holds, from a sample: the same on the server and in the browser. */
function weightOf(node: FieldNode, keys: readonly Key[]): number {
  // A list's first rows are drawn anyway, and stay the sample as it grows.
  const step = node.descriptor.length ? 1 : Math.ceil(keys.length / SAMPLES)
  let [total, count] = [0, 0]
  for (
    let index = 0;
    index < keys.length && count < SAMPLES;
    index += step, count++
  ) {
    const { descriptor, value } = node.child(keys[index])
    total +=
      descriptor.isLeaf || descriptor.showsOnlyAdd
        ? 1
        : Math.max(1, descriptor.keys.length, countValues(value, MAX_WEIGHT))
  }
  return total / count || 1
}

/** Splits children into those to draw and the runs between them. `isFirst`: the list starts in view. */
export function splitDrawn(
  node: FieldNode,
  keys: readonly Key[],
  lazy: LazyDrawing,
  isFirst = true,
): (FieldNode | Undrawn)[] {
  const all = childKeys(node)
  const weight = node.env.props.lazy ? weightOf(node, all) : 0
  const isLarge = !lazy.drawsWhole(all.length * weight)
  const eager = isLarge ? (isFirst ? Math.ceil(BATCH / weight) : 1) : Infinity
  for (const key of keys.slice(0, eager)) node.child(key).drawing.reach()

  const items: (FieldNode | Undrawn)[] = []
  let next = 0
  let hasGap = false
  function skipTo(index: number): void {
    if (index > next) {
      const lead = hasGap ? [] : ([...items] as FieldNode[])
      items.push({
        keys: keys.slice(next, index),
        weight,
        among: keys.length,
        lead,
      })
      hasGap = true
    }
    next = index + 1
  }
  function take(child: FieldNode | undefined, index: number): void {
    if (!child?.drawing.isReached || index >= keys.length) return
    skipTo(index)
    items.push(child)
  }
  // Rows are sparse, so a long list is not walked.
  if (node.descriptor.length)
    node.children.forEach(
      (row) => typeof row.key === 'number' && take(row, row.key),
    )
  else keys.forEach((key, index) => take(node.peek(key), index))
  skipTo(keys.length)
  return items
}
