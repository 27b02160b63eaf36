import { clone, isContainer, keysOrIndexes, own, setOwn } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import { byForm, copyMark, type Marked } from '../value/marks'
import { startOf } from './settle'

/** A value that is the server's to assign, such as an id. A tag or a constant is the same in every row. */
function isAssigned({
  parent,
  key,
  shape,
  descriptor: { ui, role, required },
}: FieldNode): boolean {
  const isReadOnly =
    shape.keywords.readOnly === true
      ? ui.readonly !== false
      : !!ui.readonly && !required
  return (
    role === 'property' &&
    isReadOnly &&
    shape.choices?.length !== 1 &&
    !parent!.shape.unions.some(({ tag }) => tag === key)
  )
}

/** A copy of a field's value, in which read-only values are as in a new row. */
export function copyForNewRow(node: FieldNode): Marked {
  const { value, mark } = node.marked
  if (!isContainer(value) || node.shape.choices)
    return { value: clone(value), mark: copyMark(mark) }
  const copy = Array.isArray(value) ? [] : {}
  const inside = copyMark(mark)?.inside ?? new Map()
  for (const key of keysOrIndexes(value)) {
    const child = node.child(key)
    const inner = isAssigned(child)
      ? byForm(startOf(child))
      : copyForNewRow(child)
    setOwn(copy, key, inner.value)
    if (inner.mark && own(copy, key) !== undefined) inside.set(key, inner.mark)
    else inside.delete(key)
  }
  return {
    value: copy,
    mark: inside.size ? { inside, isFilled: mark?.isFilled } : undefined,
  }
}
