import { isRecursive, stepInto, type Trail } from '../resolve/trail'
import type { Resolver } from '../resolve/Resolver'
import type { Shape } from '../resolve/shape'

/** An absent object shows its fields if it has no more than this many, nested ones included. */
const SMALL = 12
/** Among more siblings than this, every absent object folds, or the page would be all empty boxes. */
const CROWD = 20

function countFields(
  resolver: Resolver,
  shape: Shape,
  trail: Trail | undefined,
  room: number,
): number {
  let count = shape.fields.size
  for (const key of shape.fields) {
    if (count > room) break
    const child = resolver.resolve(shape.child(key), undefined)
    const step = stepInto(shape, key, trail)
    if (child.type === 'object' && !isRecursive(child, step))
      count += countFields(resolver, child, step, room - count)
  }
  return count
}

/** Whether an absent object offers `add` instead of showing its fields. */
export function offersOnlyAdd(
  resolver: Resolver,
  shape: Shape,
  trail: Trail,
  isWanted: boolean,
): boolean {
  if (!shape.fields.size) return false
  if (isRecursive(shape, trail)) return true
  if (isWanted) return false
  return (
    trail.shape.fields.size > CROWD ||
    countFields(resolver, shape, trail, SMALL) > SMALL
  )
}
