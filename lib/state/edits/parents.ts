import {
  clone,
  deepEqual,
  isAbsent,
  isContainer,
  keysOf,
  own,
  setOwn,
} from '../../core/json'
import type { JsonObject } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import { keysOrIndexes } from './replace'
import type { Transaction } from './Transaction'

/** What a field holds once it is cleared. `undefined` removes its key. */
export function clearedValue({ view, shape }: FieldNode): unknown {
  if (view.role === 'root' || view.role === 'property')
    return shape.nullable && shape.type !== 'null' ? null : undefined
  return view.kind === 'string' ? '' : null
}

export const blankOf = (node: FieldNode): unknown =>
  node.form.filler().blank(node.declared, node.trail, node.picks)

/** Fills a tuple's places up to `length`, since an array has no holes. */
export function padTuple(
  node: FieldNode,
  length: number,
  change: Transaction,
): void {
  for (let index = (node.value as unknown[]).length; index < length; index++) {
    const blank = blankOf(node.child(index))
    change.mutate<unknown[]>(node, (items) => items.push(blank))
    change.cover(node, index)
    setOwn(node.memory?.seed ?? [], index, clone(blank))
  }
}

/** Writes a field's value, creating the objects and lists above it. */
export function place(
  node: FieldNode,
  value: unknown,
  change: Transaction,
): void {
  const { parent, key } = node
  if (parent) {
    create(parent, change, key)
    if (typeof key === 'number') padTuple(parent, key, change)
  }
  change.put(node, value)
}

/** Makes an absent object or list exist. The key about to be written gets no default. */
export function create(
  node: FieldNode,
  change: Transaction,
  nextKey?: string | number,
): void {
  if (isContainer(node.value)) return
  const start =
    node.view.kind === 'array'
      ? []
      : (node.form
          .filler()
          .fill(node.declared, {}, node.trail, node.picks) as JsonObject)
  node.children?.forEach(
    (child, key) => child.memory?.isCleared && setOwn(start, key, undefined),
  )
  ;(node.memory ??= {}).seed = clone(start)
  node.memory.wasNull = node.value === null
  if (typeof nextKey === 'string') setOwn(start, nextKey, undefined)
  place(node, start, change)
  node.isOpened = true
  node.shape = node.resolve()
}

/** Whether it holds only what it was created with. */
function isUntouched(node: FieldNode | undefined): boolean {
  const seed = node?.memory?.seed
  if (!node || !seed || !isContainer(node.value)) return false
  const { value } = node
  if (Array.isArray(value) && value.length > node.shape.tupleLength)
    return false
  return keysOrIndexes(value).every((key) => {
    const child = own(value, key)
    if (typeof key === 'string' && node.child(key).view.role === 'entry')
      return false
    return (
      isAbsent(child) ||
      child === '' ||
      deepEqual(child, own(seed, key)) ||
      isUntouched(node.peek(key))
    )
  })
}

/** Removes an optional object, or a list that was not there before, once the user has emptied it. */
export function prune(node: FieldNode, change: Transaction): void {
  const { value, view, shape } = node
  if (view.role !== 'property' || view.required || !isContainer(value)) return
  const isEmpty = Array.isArray(value)
    ? !value.length && Number(shape.keywords.minItems) > 0
    : !keysOf(value).length
  if (!isEmpty && !isUntouched(node)) return
  node.isOpened = true
  change.put(node, clearedValue(node))
}

/** Takes away a parent, required or not, that only a look at another branch brought into being. */
export function undoCreation(node: FieldNode, change: Transaction): void {
  const created = node.chain.findLast(
    (one) =>
      (one.view.role === 'property' || one.memory?.wasNull) && isUntouched(one),
  )
  if (created) change.put(created, created.memory!.wasNull ? null : undefined)
}
