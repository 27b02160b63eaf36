import type { Shape } from './shape'

/** The schemas that declared each step down to a value, innermost first. */
export interface Trail {
  shape: Shape
  key: string | number
  outer: Trail | undefined
  depth: number
}

export const stepInto = (
  shape: Shape,
  key: string | number,
  outer?: Trail,
): Trail => ({
  shape,
  key,
  outer,
  depth: (outer?.depth ?? 0) + 1,
})

/** Whether a shape holds the very declaration that led to it. */
export function isRecursive(shape: Shape, trail: Trail | undefined): boolean {
  for (let step = trail; step; step = step.outer)
    if (
      step.shape.declarers(step.key).some((part) => shape.parts.includes(part))
    )
      return true
  return false
}
