import { cached } from '../../memo'
import { typesOfBranch } from '../resolve/outline'
import type { Shape, UnionState } from '../resolve/shape'
import { tagValues } from './unionPlan'

function isDecidedByTag({ mode, tag, union, offered }: UnionState): boolean {
  if (mode !== 'chooser' || tag === undefined) return false
  const branches = offered.map((index) => union.branches[index])
  const lists = branches.map((branch) => [...new Set(tagValues(branch, tag))])
  const all = lists.flat()
  return (
    branches.every((branch) => `${typesOfBranch(branch)}` === 'object') &&
    lists.every((values) => values.length) &&
    all.every(
      (value) => typeof value === 'string' || typeof value === 'number',
    ) &&
    new Set(all).size === all.length
  )
}

const found = new WeakMap<Shape, UnionState[]>()

/** The chooser of a shape whose branch the value of its tag alone decides. */
export const unionDecidedByTag = (shape: Shape): UnionState | undefined =>
  shape.unions.length
    ? cached(found, shape, () => shape.unions.filter(isDecidedByTag))[0]
    : undefined
