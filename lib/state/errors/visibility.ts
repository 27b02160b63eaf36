import type { FieldNode } from '../tree/FieldNode'

/** Whether a field has been visited, or checked on the app's request. */
export function showsErrors(node: FieldNode): boolean {
  if (node.errors.isTouched) return true
  const { chain } = node
  const decider = chain.find(({ errors }) => errors.visibility !== undefined)
  if (decider?.errors.visibility) return true
  // One widget draws a whole list or object, and is touched for all of it.
  return chain.some(
    ({ errors, descriptor }) => errors.isTouched && descriptor.isLeaf,
  )
}

export function touch(node: FieldNode): void {
  // What concerns several fields shows at their parent, once one of them has been filled in.
  for (const one of node.memory.editCount ? node.chain : [node])
    one.errors.touch()
}

export function showErrorsIn(top: FieldNode): void {
  top.walk(({ errors }) => errors.setVisibility(undefined))
  top.errors.setVisibility(true)
}

export function hideErrorsIn(top: FieldNode): void {
  top.walk(({ errors }) => errors.untouch())
  top.errors.setVisibility(false)
}
