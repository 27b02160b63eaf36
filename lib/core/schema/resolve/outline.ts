import type { JsonType } from '../../json'
import { cached } from '../../memo'
import { partsOf } from './parts'
import { Shape } from './shape'
import type { Schema } from '../types'

const MAX_VARIANTS = 200

const outlines = new WeakMap<readonly Schema[], Shape>()
const variants = new WeakMap<Schema, Shape[]>()

/** What is known without a value: unions and conditions are left out. */
export const outlineOf = (declared: readonly Schema[]): Shape =>
  cached(outlines, declared, () => new Shape(partsOf(declared)))

/** The outlines that a branch can take: one, or one per branch of the unions nested in it. */
export function variantsOf(branch: Schema): Shape[] {
  return cached(variants, branch, () => {
    const found: Shape[] = []
    const opened = new Set<Schema>()
    const queue = [[branch]]
    for (const declared of queue) {
      const outline = outlineOf(declared)
      const owner = outline.parts.find(
        (part) => part.unions && !opened.has(part),
      )
      if (!owner || queue.length > MAX_VARIANTS) found.push(outline)
      else {
        opened.add(owner)
        for (const inner of owner.unions![0].branches)
          queue.push([...declared, inner])
      }
    }
    return found.filter(
      (outline) => !outline.never && outline.types?.length !== 0,
    )
  })
}

/** The types that a branch can hold. `undefined`: any. */
export function typesOfBranch(branch: Schema): JsonType[] | undefined {
  const types = variantsOf(branch).map((variant) => variant.likelyTypes)
  return types.includes(undefined)
    ? undefined
    : [...new Set((types as JsonType[][]).flat())]
}
