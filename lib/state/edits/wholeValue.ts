import { countValues, deepEqual, isSameKind, keysOf } from '../../core/json'
import { fillRoot } from '../../core/schema/defaults/Filler'
import type { FieldNode } from '../tree/FieldNode'
import type { ResetCause } from '../tree/parts/FieldPart'
import { byForm, type Marked } from '../value/marks'
import type { Editor } from './Editor'
import { diff, type Patch } from './patch'
import type { Transaction } from './Transaction'

declare const process: { env: { NODE_ENV?: string } }

const MANY_DEFAULTS = 20

/** A list counts as its fullest row: defaults in each of many rows are no sign of a config. */
function countKeys(patch: Patch): number {
  let [keys, perRow] = [0, 0]
  for (const [key, change] of patch) {
    const count =
      change instanceof Map
        ? countKeys(change)
        : countValues(change.value, MANY_DEFAULTS + 1) || 1
    if (typeof key === 'number') perRow = Math.max(perRow, count)
    else keys += count
  }
  return keys + perRow
}

function adviseOnManyDefaults(patch: Patch): void {
  if (process.env.NODE_ENV !== 'production' && countKeys(patch) > MANY_DEFAULTS)
    console.warn(
      `[vue3-json-schema-form] More than ${MANY_DEFAULTS} defaults were written into the loaded value. To edit a document as it is, use mode="config" or defaults="placeholder".`,
    )
}

function fill(root: FieldNode, change: Transaction): void {
  const { settings, store, schema } = root.env
  if (!settings.fillsDefaults || store.isRefused) return
  const { value, mark } = root.marked
  const filled = fillRoot(schema.resolver, schema.declared, value, {
    picks: root.memory.picks,
    cleared: mark,
  })
  if (filled === value) return
  if (!isSameKind(value, filled)) return change.put(root, byForm(filled))
  const patch = diff(value, filled, byForm, true)
  if (keysOf(value).length) adviseOnManyDefaults(patch)
  change.patch(root, patch)
}

/** Fills missing keys, but for those that the user has cleared. Returns whether it filled any. */
export const fillDefaults = (editor: Editor): boolean =>
  editor.rewrite((change) => fill(editor.root, change))

export interface Replacement {
  cause: Extract<ResetCause, 'newRecord' | 'formReset' | 'merge'>
  /** `false` leaves the app's object alone, and makes a new one. */
  isInPlace?: boolean
}

/** Replaces the value on the app's request, as one step to undo. Returns whether the value changed. */
export function replaceValue(
  editor: Editor,
  next: Marked,
  { cause, isInPlace = true }: Replacement,
): boolean {
  const { root } = editor
  const { store } = root.env
  return editor.rewrite(
    (change) => {
      root.walk((node) => node.memory.isEmpty || change.keepMemory(node))
      if (!store.isRefused && deepEqual(store.plain, next.value))
        change.mark(root, next.mark)
      else if (isInPlace) change.assignInPlace(root, next)
      else change.put(root, next)
      store.inspect()
      root.reset(cause)
      root.refresh({})
      if (cause !== 'formReset') fill(root, change)
    },
    { isUndoable: true },
  )
}
