import { isContainer } from '../core/json'
import { addRow, copyRow, moveRow, removeRow } from '../state/edits/lists'
import {
  addEntry,
  addValue,
  removeEntry,
  removeValue,
} from '../state/edits/objects'
import { focusField } from '../state/focus/FieldFocus'
import { isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { FieldNode } from '../state/tree/FieldNode'
import { labelOf, positionOf } from '../state/tree/paths'
import type { Action } from '../themes/contract'

const button = (name: Action['name']): string => `[data-action=${name}]`

export function action(
  node: FieldNode,
  name: Action['name'],
  run: () => void,
  isOff = false,
): Action {
  const text = node.form.t(name)
  const subject = labelOf(node)
  return {
    name,
    text,
    label: subject ? `${text}: ${subject}` : text,
    disabled: isOff || isDisabled(node),
    run,
  }
}

/** Takes a row or entry away, and leaves focus on its neighbour, or else on `add`. */
function removeChild(node: FieldNode, remove: (node: FieldNode) => void): void {
  const parent = node.parent!
  const position = positionOf(node) ?? 0
  remove(node)
  const key = parent.childKeys[position] ?? parent.childKeys[position - 1]
  const next = key === undefined ? undefined : parent.child(key)
  if (next?.view.role === node.view.role)
    void focusField(next, button('remove'))
  else void focusField(parent, button('add'))
}

function rowActions(row: FieldNode): Action[] {
  const { isLast, isInFull } = row.view
  const move =
    (step: 1 | -1, name: 'up' | 'down', other: 'up' | 'down') => () => {
      moveRow(row, step)
      void focusField(row, button(name), button(other))
    }
  return [
    action(
      row,
      'up',
      move(-1, 'up', 'down'),
      row.key === row.parent!.shape.tupleLength,
    ),
    action(row, 'down', move(1, 'down', 'up'), isLast),
    action(row, 'copy', () => void focusField(copyRow(row)), isInFull),
    action(row, 'remove', () => removeChild(row, removeRow)),
  ]
}

/** Whether there is a value that emptying the field's controls would not take away. */
function isRemovable({ view, value, shape, draft }: FieldNode): boolean {
  if (view.isMisfit || draft?.wasMisfit) return true
  if (view.role !== 'property' || value === undefined) return false
  if (value === null && shape.nullable) return false
  if (view.required) return shape.nullable && isContainer(value) && !view.isLeaf
  if (shape.unions.some(({ mode }) => mode === 'chooser')) return true
  return (
    !view.isLeaf && (view.kind === 'object' || view.length <= shape.tupleLength)
  )
}

const NO_ACTIONS: Action[] = []

/** The buttons that act on a field as a whole. */
export function actionsOf(node: FieldNode): Action[] {
  const { role } = node.view
  if (role === 'row')
    return isReadonly(node.parent!) ? NO_ACTIONS : rowActions(node)
  if (role === 'entry')
    return isReadonly(node.parent!)
      ? NO_ACTIONS
      : [action(node, 'remove', () => removeChild(node, removeEntry))]
  if (!isRemovable(node) || isReadonly(node)) return NO_ACTIONS
  const remove = (): void => {
    removeValue(node)
    void focusField(node, button('add'))
  }
  return [action(node, 'remove', remove)]
}

export function addActionOf(node: FieldNode): Action | undefined {
  const { view, shape } = node
  if (isReadonly(node)) return
  if (view.isFolded)
    return action(node, 'add', () => {
      addValue(node)
      void focusField(node)
    })
  if (view.kind === 'object')
    return shape.isMap
      ? action(
          node,
          'add',
          () => void focusField(addEntry(node), '[data-role=key]'),
          view.isFull,
        )
      : undefined
  const isFixed =
    shape.tupleLength > 0 && view.isFull && view.length <= shape.tupleLength
  return isFixed
    ? undefined
    : action(node, 'add', () => void focusField(addRow(node)), view.isFull)
}
