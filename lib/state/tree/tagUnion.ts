import type { Shape, UnionState } from '../../core/schema/resolve/shape'
import { unionDecidedByTag } from '../../core/schema/unions/decidingTag'
import type { FieldFacts } from './FieldDescriptor'
import type { FormEnv } from './FormEnv'

/** In config mode, the union whose branch the tag's own field chooses, so that the question is asked once. */
export const tagUnionOf = (
  shape: Shape,
  env: FormEnv,
): UnionState | undefined =>
  env.definition.isConfig ? unionDecidedByTag(shape) : undefined

/** That union, if this is the tag's field and its own schema does not already offer every branch. */
export function unionChosenBy({
  parent,
  key,
  env,
}: FieldFacts): UnionState | undefined {
  const state = parent && tagUnionOf(parent.shape, env)
  return state?.tag === key && !state.driven ? state : undefined
}
