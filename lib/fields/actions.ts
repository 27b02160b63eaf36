import { isContainer } from '../core/json'
import { addRow, copyRow, moveRow, removeRow } from '../state/edits/lists'
import {
  addEntry,
  addValue,
  removeEntry,
  removeValue,
} from '../state/edits/objects'
import { unsetKey } from '../state/edits/keys'
import type { UiSchema } from '../state/uiSchema/types'
import type { Form } from '../state/Form'
import { childKeys, isInDocument, positionOf } from '../state/tree/children'
import type { FieldNode } from '../state/tree/FieldNode'
import { labelOf } from '../state/tree/paths'
import { isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { Action, Tool } from '../themes/contract'

const button = (name: Action['name'] | Tool['name']): string =>
  `[data-action=${name}]`

/** The hint of a list or map that drops each button. */
const SWITCHES: Partial<Record<Action['name'], keyof UiSchema>> = {
  up: 'movable',
  down: 'movable',
  copy: 'copyable',
  remove: 'removable',
}

function action(
  node: FieldNode,
  name: Action['name'],
  run: () => void,
  isOff = false,
): Action {
  const text = node.env.t(name)
  const subject = labelOf(node)
  return {
    name,
    text,
    label: subject ? `${text}: ${subject}` : text,
    disabled: isOff || isDisabled(node),
    run,
  }
}

/** Takes a row or key away, and leaves focus on its neighbour, or else on `add`. */
function removeChild(node: FieldNode, { editor, focus }: Form): void {
  const parent = node.parent!
  const { role } = node.descriptor
  const position = positionOf(node) ?? 0
  if (role === 'row' || role === 'slot') removeRow(editor, node)
  else if (role === 'entry') removeEntry(editor, node)
  else unsetKey(editor, node)
  const keys = childKeys(parent)
  const key = keys[position] ?? keys[position - 1]
  const next = key === undefined ? undefined : parent.child(key)
  if (next && (next.descriptor.role === role || parent.descriptor.isSetOnly))
    void focus.moveTo(next, button('remove'))
  else void focus.moveTo(parent, button('add-field'), button('add'))
}

function rowActions(row: FieldNode, form: Form): Action[] {
  const { editor, focus } = form
  const { isLast, isInFull } = row.descriptor
  const move =
    (step: 1 | -1, name: 'up' | 'down', other: 'up' | 'down') => () => {
      moveRow(editor, row, (row.key as number) + step)
      void focus.moveTo(row, button(name), button(other))
    }
  return [
    action(
      row,
      'up',
      move(-1, 'up', 'down'),
      row.key === row.parent!.shape.tupleLength,
    ),
    action(row, 'down', move(1, 'down', 'up'), isLast),
    action(
      row,
      'copy',
      () => void focus.moveTo(copyRow(editor, row)),
      isInFull,
    ),
    action(row, 'remove', () => removeChild(row, form)),
  ].filter(({ name }) => row.parent!.descriptor.ui[SWITCHES[name]!] !== false)
}

/** Whether there is a value that emptying the field's controls would not take away. */
function isRemovable({ descriptor, value, shape, input }: FieldNode): boolean {
  if (descriptor.isMisfit || input.draft?.wasMisfit) return true
  if (descriptor.role !== 'property' || value === undefined) return false
  if (value === null && shape.nullable) return false
  if (descriptor.required)
    return shape.nullable && isContainer(value) && !descriptor.isLeaf
  if (shape.unions.some(({ mode }) => mode === 'chooser')) return true
  return (
    !descriptor.isLeaf &&
    (descriptor.kind === 'object' || descriptor.length <= shape.tupleLength)
  )
}

const NO_ACTIONS: Action[] = []

/** The buttons that act on a field as a whole. */
export function actionsOf(node: FieldNode, form: Form): Action[] {
  const { role } = node.descriptor
  if (role === 'row')
    return isReadonly(node.parent!) ? NO_ACTIONS : rowActions(node, form)
  if (role === 'entry')
    return isReadonly(node.parent!) ||
      node.parent!.descriptor.ui.removable === false
      ? NO_ACTIONS
      : [action(node, 'remove', () => removeChild(node, form))]
  // A tuple can only get shorter at its end.
  if (
    isInDocument(node) &&
    (role === 'property' || (role === 'slot' && node.descriptor.isLast))
  ) {
    const canUnset =
      (node.value !== undefined || !node.descriptor.required) &&
      !isReadonly(node)
    return canUnset
      ? [action(node, 'remove', () => removeChild(node, form))]
      : NO_ACTIONS
  }
  if (!isRemovable(node) || isReadonly(node)) return NO_ACTIONS
  const remove = (): void => {
    removeValue(form.editor, node)
    void form.focus.moveTo(node, button('add'))
  }
  return [action(node, 'remove', remove)]
}

export function addActionOf(
  node: FieldNode,
  { editor, focus }: Form,
): Action | undefined {
  const { descriptor, shape } = node
  const { showsOnlyAdd, isFull, kind, length } = descriptor
  if (isReadonly(node)) return
  if (showsOnlyAdd)
    return action(node, 'add', () => {
      addValue(editor, node)
      void focus.moveTo(node)
    })
  if (descriptor.ui.addable === false) return
  if (kind === 'object')
    return shape.isMap || (descriptor.isSetOnly && !shape.isClosed)
      ? action(
          node,
          'add',
          () => void focus.moveTo(addEntry(editor, node), '[data-role=key]'),
          isFull,
        )
      : undefined
  const isFixed = shape.tupleLength > 0 && isFull && length <= shape.tupleLength
  return isFixed
    ? undefined
    : action(node, 'add', () => void focus.moveTo(addRow(editor, node)), isFull)
}
