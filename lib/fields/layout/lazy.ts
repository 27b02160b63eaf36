import { isContainer } from '../../core/json'
import type { FieldNode } from '../../state/node'

type Key = string | number

/** A run of fields that are not drawn yet. */
export interface Undrawn {
  keys: readonly Key[]
  /** How many fields each key holds, roughly. */
  weight: number
}

/** A form with no more fields than this is drawn at once. */
const SMALL_FORM = 120
/** About a screenful. */
export const BATCH = 12
const SAMPLES = 6

function countValues(value: unknown, room: number): number {
  if (!isContainer(value)) return 1
  if (Array.isArray(value) && value.length > room) return room
  let count = 0
  for (const inner of Object.values(value))
    if ((count += countValues(inner, room - count - 1)) >= room) break
  return count
}

/** How many fields one child holds, from a sample: the same on the server and in the browser. */
function weightOf(node: FieldNode): number {
  const keys = node.childKeys
  const step = Math.ceil(keys.length / SAMPLES)
  let [total, count] = [0, 0]
  for (let index = 0; index < keys.length; index += step, count++) {
    const { view, value } = node.child(keys[index])
    total +=
      view.isLeaf || view.isFolded
        ? 1
        : Math.max(1, view.named.length, countValues(value, SMALL_FORM))
  }
  return total / count || 1
}

/** Splits children into those to draw and the runs between them. `isFirst`: the list starts in view. */
export function splitDrawn(
  node: FieldNode,
  keys: readonly Key[],
  isFirst = true,
): (FieldNode | Undrawn)[] {
  const { named, extra, length } = node.view
  const weight = node.form.props.lazy ? weightOf(node) : 0
  const isLarge = (named.length + extra.length + length) * weight > SMALL_FORM
  const eager = isLarge ? (isFirst ? Math.ceil(BATCH / weight) : 1) : Infinity
  const items: (FieldNode | Undrawn)[] = []
  let run: Key[] | undefined
  keys.forEach((key, index) => {
    const child = index < eager ? node.child(key) : node.peek(key)
    if (child && (child.isDrawn ||= index < eager)) {
      items.push(child)
      run = undefined
    } else if (run) run.push(key)
    else items.push({ keys: (run = [key]), weight })
  })
  return items
}
