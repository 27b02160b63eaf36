import type { Key } from '../../core/json'
import { cached } from '../../core/memo'
import type { UiGroup } from './types'

const groupsByKey = new WeakMap<readonly UiGroup[], Map<Key, UiGroup>>()

/** The group that a key is in. A key that two groups name belongs to the first. */
export const groupFor = (
  groups: readonly UiGroup[],
  key: Key,
): UiGroup | undefined =>
  cached(
    groupsByKey,
    groups,
    () =>
      new Map(
        groups
          .toReversed()
          .flatMap((group) => group.fields.map((field) => [field, group])),
      ),
  ).get(key)

/** The same keys, with those that groups name first, in the groups' order. */
export function groupsFirst(
  keys: readonly string[],
  groups: readonly UiGroup[] = [],
): readonly string[] {
  if (!groups.length) return keys
  const known = new Set(keys)
  const grouped = groups
    .flatMap(({ fields }) => fields)
    .filter((key) => known.has(key))
  return [...new Set([...grouped, ...keys])]
}
