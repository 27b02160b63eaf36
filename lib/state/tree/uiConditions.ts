import { computed, type ComputedRef } from 'vue'
import type { JsonObject } from '../../core/json'
import { cached } from '../../core/memo'
import { guarded } from '../../utils/guarded'
import { groupFor } from '../uiSchema/groups'
import type { UiCondition, UiGroup } from '../uiSchema/types'
import type { FieldNode } from './FieldNode'

const answers = new WeakMap<
  FieldNode,
  WeakMap<object, ComputedRef<boolean | undefined>>
>()

/** Asks a condition about an object. Whoever reads the answer is only told when it flips. */
function holds(
  condition: UiCondition,
  owner: FieldNode,
  ifItThrows: boolean,
): boolean {
  if (
    typeof condition !== 'function' &&
    (typeof condition !== 'object' || !condition)
  )
    return !!condition
  const { env } = owner
  const ask = (): boolean => {
    const parent = owner.value ?? {}
    return typeof condition === 'function'
      ? !!condition(parent as JsonObject, (env.store.root ?? {}) as JsonObject)
      : env.schema.satisfies(condition, parent)
  }
  return (
    cached(
      cached(answers, owner, () => new WeakMap()),
      condition,
      () =>
        computed(() => {
          env.store.changes.track()
          return guarded<boolean | undefined>(ask, undefined)
        }),
    ).value ?? ifItThrows
  )
}

export const isGroupHidden = (group: UiGroup, owner: FieldNode): boolean =>
  !!group.hidden ||
  (group.show !== undefined && !holds(group.show, owner, true))

export function groupOf({ parent, key }: FieldNode): UiGroup | undefined {
  const groups = parent?.descriptor.ui.groups
  return groups && groupFor(groups, key)
}

/** Hidden by its own hints or its group's. */
export function isHidden(node: FieldNode): boolean {
  const { hidden, show } = node.descriptor.ui
  if (hidden || (show !== undefined && !holds(show, node.parent ?? node, true)))
    return true
  const group = groupOf(node)
  return !!group && isGroupHidden(group, node.parent!)
}

export function isDisabled(node: FieldNode): boolean {
  const { parent, env } = node
  if (!node.descriptor.disabler) return env.settings.disabled
  const { disabled, disabledWhen } = node.descriptor.ui
  if (
    disabled ||
    (disabledWhen !== undefined && holds(disabledWhen, parent ?? node, false))
  )
    return true
  return parent ? isDisabled(parent) : env.settings.disabled
}

export const isReadonly = (node: FieldNode): boolean =>
  node.descriptor.isLocked || node.env.settings.readonly
