import { shallowRef, type ShallowRef } from 'vue'
import { cached } from '../../core/memo'
import { wrapperOf } from '../../state/focus/elements'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { Undrawn } from './splitDrawn'

/** Until some have been measured, and on a server. */
const FIELD_HEIGHT = 72
/** Browsers cannot lay out much more. */
const MAX_HEIGHT = 8_000_000

/** The height of one child. It is taken once, so that the gaps do not change under the user. */
const measured = new WeakMap<FieldNode, ShallowRef<number | undefined>>()

interface Gap {
  node: FieldNode
  run: Undrawn
  perLine: number
}

const childHeightOf = ({ node }: Gap) =>
  cached(measured, node, () => shallowRef())

/** Learns from the fields above a gap, so that drawing the rest barely moves the page. */
export function measureAbove(gap: Gap, top: number): void {
  const height = childHeightOf(gap)
  if (height.value) return
  const { lead, weight } = gap.run
  // Only a list's first row has descriptions.
  const skipsFirst =
    gap.node.descriptor.length && gap.perLine === 1 && lead.length > 1
  const sample = skipsFirst ? lead.slice(1) : lead
  if (sample.length * weight < 2 * gap.perLine) return
  const start = wrapperOf(sample[0])?.getBoundingClientRect().top ?? top
  if (top > start) height.value = (top - start) / sample.length
}

export function heightOf(gap: Gap): number {
  const { keys, weight, among } = gap.run
  const each = childHeightOf(gap).value ?? (weight * FIELD_HEIGHT) / gap.perLine
  // All gaps of a very long list shrink alike, and in powers of two, so that a new row moves none.
  const scale = 2 ** Math.ceil(Math.log2((among * each) / MAX_HEIGHT))
  return Math.ceil((keys.length * each) / Math.max(1, scale))
}
