import {
  clone,
  deepEqual,
  isContainer,
  isObject,
  keysOrIndexes,
  own,
  sameItems,
  type Key,
} from '../../core/json'
import { cached } from '../../core/memo'
import type { Shape } from '../../core/schema/resolve/shape'
import type { FieldNode } from '../tree/FieldNode'
import { byForm } from '../value/marks'
import type { Transaction } from './Transaction'

/** Conditions that undo each other would otherwise go on for ever. */
const MAX_ROUNDS = 200

/** Sets aside the keys that a condition hid, and brings back or fills those that it revealed. */
function swapConditionalFields(
  node: FieldNode,
  before: Shape,
  change: Transaction,
  edited: FieldNode,
): void {
  const { shape: after, env } = node
  const hiddenValues = new Map(node.memory.notes.hiddenValues)
  const revealedValues = new Map(node.memory.notes.revealedValues)
  change.note(node, { hiddenValues, revealedValues })
  const isEdited = (key: string): boolean => {
    const child = node.peek(key)
    return !!child && edited.isWithin(child)
  }
  const startOf = (shape: Shape, key: string): unknown =>
    env.settings.fillsDefaults
      ? env.filler().startOf(shape, key, { trail: node.trail })
      : undefined
  const isAsRevealed = (key: string, filled: boolean): boolean =>
    revealedValues.get(key)?.filled === filled &&
    deepEqual(revealedValues.get(key)!.value, own(node.value, key))

  for (const key of before.fields) {
    if (after.fields.has(key) || isEdited(key)) continue
    // It was in the data before it was drawn, so it is not the condition's to take away.
    if (!isAsRevealed(key, false)) {
      hiddenValues.set(key, {
        value: own(node.value, key),
        mark: node.marked.mark?.inside?.get(key),
      })
      change.setKey(node, key, { value: undefined })
    }
    revealedValues.delete(key)
  }

  for (const key of after.fields) {
    if (isEdited(key)) {
      revealedValues.delete(key)
      continue
    }
    const value = own(node.value, key)
    if (!before.fields.has(key)) {
      if (value !== undefined)
        revealedValues.set(key, { value: clone(value), filled: false })
      else
        change.setKey(
          node,
          key,
          hiddenValues.get(key) ?? byForm(startOf(after, key)),
        )
      hiddenValues.delete(key)
    } else if (
      before.required.has(key) !== after.required.has(key) ||
      !sameItems(before.child(key), after.child(key))
    ) {
      // The field stays, and follows its conditional default until the user gives it a value.
      const isOpen =
        isAsRevealed(key, true) ||
        (value === undefined && startOf(before, key) === undefined)
      if (!isOpen) continue
      const start = startOf(after, key)
      change.setKey(node, key, byForm(start))
      revealedValues.set(key, { value: clone(start), filled: true })
    }
  }
}

/** The children holding objects or lists whose schemas differ between two shapes. */
function affectedChildren(node: FieldNode, after: Shape): FieldNode[] {
  const { value, shape: before } = node
  const isKept = (key: Key): boolean =>
    typeof key === 'number' || before.fields.has(key) === after.fields.has(key)
  return keysOrIndexes(value)
    .filter(
      (key) =>
        isContainer(own(value, key)) &&
        isKept(key) &&
        !sameItems(before.child(key), after.child(key)),
    )
    .map((key) => node.child(key))
}

/** Brings a field in line with its conditions after an edit at `edited`, drawn or not. */
export function settle(
  node: FieldNode,
  change: Transaction,
  edited: FieldNode,
): void {
  const visits = new Map<Shape, { count: number }>()
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const before = node.shape
    const after = node.resolve()
    if (
      after === before ||
      ++cached(visits, after, () => ({ count: 0 })).count > 2
    )
      return
    // Made while the old shape still stands, so that each knows what it showed.
    const children = affectedChildren(node, after)
    node.readShape()
    change.needsDeepRefresh.add(node)
    if (isObject(node.value))
      swapConditionalFields(node, before, change, edited)
    for (const child of children) {
      child.readValue()
      settle(child, change, edited)
    }
  }
}
