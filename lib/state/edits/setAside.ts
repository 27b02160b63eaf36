import { deepEqual, includesValue } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import type { SetAside } from '../tree/parts/EditMemory'
import { byForm, byUser, isFilled, type Marked } from '../value/marks'
import type { Transaction } from './Transaction'

/** How an edit has changed what one field can hold, be it through a condition, a dependency or an `options` function. */
export interface Admission {
  admitted(value: unknown): boolean
  admits(value: unknown): boolean
  /** What the field starts as now, if anything. */
  start(): unknown
  /** Names what the field was before and is now, so that a value returns to the same state whether or not it fits. */
  from?: SetAside['from']
  isSameAs?(from: SetAside['from']): boolean
}

export const isUsers = (marked: Marked): boolean =>
  marked.value !== undefined && !isFilled(marked)

/** Gives a field another value in the middle of an edit. */
export function replace(
  node: FieldNode,
  marked: Marked,
  change: Transaction,
): void {
  change.put(node, marked)
  node.refresh()
}

/** Takes the user's value out of a field, and keeps it for later. */
export function setAside(
  node: FieldNode,
  from: SetAside['from'],
  change: Transaction,
): void {
  change.note(node, {
    setAside: [...(node.memory.notes.setAside ?? []), { ...node.marked, from }],
  })
  replace(node, { value: undefined }, change)
}

/** Takes out of a field's memory the values that `fits` accepts, and gives the latest. */
export function takeBack(
  node: FieldNode,
  fits: (kept: SetAside) => boolean,
  change: Transaction,
): SetAside | undefined {
  const kept = node.memory.notes.setAside ?? []
  const latest = kept.findLast(fits)
  if (latest) change.note(node, { setAside: kept.filter((one) => !fits(one)) })
  return latest
}

/** A value that the form filled, or none, gives way to the field's new start. One that the user cleared stays cleared. */
function followStart(
  node: FieldNode,
  { start }: Admission,
  change: Transaction,
): void {
  const { value, mark } = node.marked
  if (mark?.isCleared) return
  const next = start()
  if (!deepEqual(next, value)) replace(node, byForm(next), change)
}

/**
 * Brings one value in line with its field. The user's value stays while it fits, and is otherwise set
 * aside; one set aside earlier returns once it fits. Returns that one, if so.
 */
export function followAdmission(
  node: FieldNode,
  admission: Admission,
  change: Transaction,
): SetAside | undefined {
  const { admitted, admits, isSameAs, from } = admission
  const { marked } = node
  const returning = takeBack(
    node,
    (kept) => admits(kept.value) || !!isSameAs?.(kept.from),
    change,
  )
  if (isUsers(marked)) {
    // What was wrong before the edit is not the edit's to take away.
    if (admits(marked.value) || (!admitted(marked.value) && !returning)) return
    change.note(node, {
      setAside: [...(node.memory.notes.setAside ?? []), { ...marked, from }],
    })
    replace(node, returning ?? byForm(admission.start()), change)
  } else if (returning) replace(node, returning, change)
  else followStart(node, admission, change)
  return returning
}

/** The same for a list of choices, which loses only those that went. `admission` is about one choice, but for its start. */
export function followChoices(
  node: FieldNode,
  admission: Admission,
  change: Transaction,
): void {
  const { admitted, admits } = admission
  const held =
    isUsers(node.marked) && Array.isArray(node.value) ? node.value : undefined
  const earlier = node.memory.notes.lostChoices ?? []
  const back = earlier.filter(({ value }) => admits(value))
  const gone = (held ?? []).flatMap((value, index) =>
    admitted(value) && !admits(value) ? { value, index } : [],
  )
  if (!back.length && !gone.length)
    return held ? undefined : followStart(node, admission, change)

  const chosen = (held ?? []).filter(
    (_, index) => !gone.some((one) => one.index === index),
  )
  const kept = [...chosen]
  for (const { value, index } of back.toSorted((a, b) => a.index - b.index))
    if (!includesValue(kept, value)) chosen.splice(index, 0, value)
  change.note(node, {
    lostChoices: [...earlier.filter((one) => !back.includes(one)), ...gone],
  })
  replace(
    node,
    chosen.length ? byUser(chosen) : byForm(admission.start()),
    change,
  )
}
