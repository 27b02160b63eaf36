import { deepEqual } from '../../../core/json'
import type { Option } from '../../contract'
import { isChoice } from './options'

/** The options from the top of a tree down to one of them. */
export type Trail = Option[]

/** The first trail that fits, or an empty one. */
export function findTrail(
  options: Option[],
  fits: (trail: Trail) => boolean,
  above: Trail = [],
): Trail {
  for (const option of options) {
    const trail = [...above, option]
    // Deepest first: a region and its capital may share a value.
    const below = findTrail(option.children ?? [], fits, trail)
    if (below.length) return below
    if (fits(trail)) return trail
  }
  return []
}

/** What a trail stores: the path of values, or the last of them. */
export const trailValue = (trail: Trail, asPath: boolean): unknown =>
  asPath
    ? trail.filter(isChoice).map((option) => option.value)
    : trail.at(-1)?.value

export const trailTo = (
  options: Option[],
  value: unknown,
  asPath = false,
): Trail =>
  findTrail(
    options,
    (trail) =>
      isChoice(trail.at(-1)!) && deepEqual(trailValue(trail, asPath), value),
  )
