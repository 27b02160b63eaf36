import { computed, type ComputedRef } from 'vue'
import type { JsonObject } from '../../core/json'
import { cached } from '../../core/memo'
import { guarded } from '../../utils/guarded'
import type { Condition, UiGroup } from '../uiSchema/types'
import type { FieldNode } from './FieldNode'

const answers = new WeakMap<
  FieldNode,
  WeakMap<object, ComputedRef<boolean | undefined>>
>()

/** Asks a condition about an object. Whoever reads the answer is only told when it flips. */
function holds(
  condition: Condition,
  owner: FieldNode,
  ifItThrows: boolean,
): boolean {
  if (
    typeof condition !== 'function' &&
    (typeof condition !== 'object' || !condition)
  )
    return !!condition
  const { form } = owner
  const ask = (): boolean => {
    const parent = owner.value ?? {}
    return typeof condition === 'function'
      ? !!condition(parent as JsonObject, (form.store.root ?? {}) as JsonObject)
      : form.model.satisfies(condition, parent)
  }
  return (
    cached(
      cached(answers, owner, () => new WeakMap()),
      condition,
      () =>
        computed(() => {
          form.store.changes.track()
          return guarded<boolean | undefined>(ask, undefined)
        }),
    ).value ?? ifItThrows
  )
}

export const isGroupHidden = (group: UiGroup, owner: FieldNode): boolean =>
  !!group.hidden ||
  (group.show !== undefined && !holds(group.show, owner, true))

const groupsByKey = new WeakMap<readonly UiGroup[], Map<unknown, UiGroup>>()

/** The group that a key is in. A key that two groups name belongs to the first. */
export const groupFor = (
  groups: readonly UiGroup[],
  key: string | number,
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

export function groupOf({ parent, key }: FieldNode): UiGroup | undefined {
  const groups = parent?.view.ui.groups
  return groups && groupFor(groups, key)
}

/** Hidden by its own hints or its group's. */
export function isHidden(node: FieldNode): boolean {
  const { hidden, show } = node.view.ui
  if (hidden || (show !== undefined && !holds(show, node.parent ?? node, true)))
    return true
  const group = groupOf(node)
  return !!group && isGroupHidden(group, node.parent!)
}

export function isDisabled(node: FieldNode): boolean {
  const { parent, form } = node
  if (!node.view.disabler) return form.props.disabled
  const { disabled, disabledWhen } = node.view.ui
  if (
    disabled ||
    (disabledWhen !== undefined && holds(disabledWhen, parent ?? node, false))
  )
    return true
  return parent ? isDisabled(parent) : form.props.disabled
}

export const isReadonly = (node: FieldNode): boolean =>
  node.view.isLocked || node.form.props.readonly
