import { cached } from '../../core/memo'
import { typesOfBranch } from '../../core/schema/resolve/outline'
import type { Shape, UnionState } from '../../core/schema/resolve/shape'
import { tagValues } from '../../core/schema/unions/unionPlan'
import type { FieldFacts } from './FieldDescriptor'
import type { FormEnv } from './FormEnv'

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

/** In config mode, the union whose branch the tag's own field chooses, so that the question is asked once. */
export const tagUnionOf = (
  shape: Shape,
  env: FormEnv,
): UnionState | undefined =>
  shape.unions.length && env.definition.isConfig
    ? cached(found, shape, () => shape.unions.filter(isDecidedByTag))[0]
    : undefined

/** That union, if this is the tag's field and its own schema does not already offer every branch. */
export function unionChosenBy({
  parent,
  key,
  env,
}: FieldFacts): UnionState | undefined {
  const state = parent && tagUnionOf(parent.shape, env)
  return state?.tag === key && !state.driven ? state : undefined
}
