import {
  isContainer,
  isObject,
  isSameKind,
  keysOf,
  own,
  type Key,
} from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import type { MemorySnapshot, Notes } from '../tree/parts/EditMemory'
import { byUser, clearedByUser, type Mark, type Marked } from '../value/marks'
import { diff, type Assignment, type Patch } from './patch'
import { ValueWriter } from './ValueWriter'

/** Takes one change back. It names its field by path, since nodes come and go. */
export interface Inverse {
  keys: readonly Key[]
  apply(change: Transaction, node: FieldNode): void
}

/** The one way to change the value. It records who wrote each part, and how to take every change back. */
export class Transaction {
  readonly writer: ValueWriter
  readonly inverses: Inverse[] = []
  /** Fields whose children must be read again. */
  readonly needsDeepRefresh = new Set<FieldNode>()
  /** Fields that gained or lost a key. */
  readonly rekeyed = new Set<FieldNode>()
  private readonly remembered = new Set<FieldNode>()
  private readonly firstMovedRows = new Map<FieldNode, number>()
  private isRootReplaced = false
  private writes = 0

  constructor(private readonly root: FieldNode) {
    this.writer = new ValueWriter(root.env)
  }

  get hasWritten(): boolean {
    return this.isRootReplaced || this.writer.changed.size > 0
  }

  /** How many separate changes it has made to the value or its marks. */
  get writeCount(): number {
    return this.writes
  }

  /** Where a list gained, lost or swapped rows. */
  firstMovedRow(list: FieldNode): number | undefined {
    return this.firstMovedRows.get(list)
  }

  /** Gives a field a value; `undefined` removes its key. Its parent must exist. */
  put(node: FieldNode, marked: Marked): void {
    const { parent, key } = node
    this.needsDeepRefresh.add(node)
    if (!parent) return this.putRoot(marked)
    if (node.value === undefined || marked.value === undefined)
      this.rekeyed.add(parent)
    this.write(parent, new Map([[key, marked]]))
    node.readValue()
  }

  /** Changes keys of the object or list that a field holds, at any depth. */
  patch(node: FieldNode, patch: Patch): void {
    if (!patch.size) return
    this.needsDeepRefresh.add(node)
    this.write(node, patch)
  }

  /** Sets one key of the object or list that a field holds. */
  setKey(node: FieldNode, key: Key, marked: Marked): void {
    const isSame =
      own(node.value, key) === marked.value &&
      node.marked.mark?.inside?.get(key) === marked.mark
    if (!isSame) this.patch(node, new Map([[key, marked]]))
  }

  /** Gives a field new content, in the object or list that it already holds where that is of the same kind. */
  assignInPlace(node: FieldNode, marked: Marked): void {
    if (!isSameKind(node.value, marked.value)) return this.put(node, marked)
    this.patch(node, diff(node.value, marked.value, byUser))
    this.mark(node, marked.mark)
  }

  /** Says who wrote a field's value, and leaves the value as it is. */
  mark(node: FieldNode, mark: Mark | undefined): void {
    const before = node.env.authorship.swap(node.keys, mark)
    if (before !== mark)
      this.recordWrite(node, (change, field) => change.mark(field, before))
  }

  /** `row` is the node that the item had before, with its typed text and chosen branches. */
  insertRow(
    list: FieldNode,
    index: number,
    item: Marked,
    row?: FieldNode,
  ): void {
    if (!Array.isArray(list.value)) return
    index = Math.min(index, list.value.length)
    this.beforeSplice(list, index, (one) => (one < index ? one : one + 1))
    this.writer.splice(list, index, 0, item.value)
    list.env.authorship.swap([...list.keys, index], item.mark)
    list.children.spliceRows(index, 0, row?.parent === list ? row : undefined)
    this.recordWrite(list, (change, field) => change.removeRow(field, index))
  }

  /** Returns what it took out. */
  removeRow(list: FieldNode, index: number): Marked | undefined {
    if (!Array.isArray(list.value) || index >= list.value.length) return
    const row = list.child(index)
    row.readValue()
    const item = row.marked
    this.beforeSplice(list, index, (one) =>
      one === index ? undefined : one < index ? one : one - 1,
    )
    this.writer.splice(list, index, 1)
    list.children.spliceRows(index, 1)
    this.recordWrite(list, (change, field) =>
      change.insertRow(field, index, item, row),
    )
    return item
  }

  /** Renames a key in its place. The node, with its state, goes along. */
  renameKey(node: FieldNode, from: string, to: string): void {
    if (!isObject(node.value) || own(node.value, to) !== undefined) return
    const entry = node.child(from)
    entry.readValue()
    const position = keysOf(node.value).indexOf(from)
    this.patch(
      node,
      new Map<Key, Assignment>([
        [from, clearedByUser()],
        [to, { ...entry.marked, position }],
      ]),
    )
    this.renameNode(node, from, to)
  }

  /** Notes something in a field's memory. Undo brings back what it had before. */
  note(node: FieldNode, notes: Notes): void {
    this.keepMemory(node)
    node.memory.note(notes)
  }

  /** Call it before changing a field's memory, so that undo can restore it. */
  keepMemory(node: FieldNode): void {
    if (this.remembered.size < this.remembered.add(node).size)
      this.recordMemory(node)
  }

  private recordMemory(node: FieldNode): void {
    const snapshot: MemorySnapshot = node.memory.snapshot()
    this.inverses.push({
      keys: node.keys,
      apply(change, field) {
        change.recordMemory(field)
        field.memory.restore(snapshot)
      },
    })
  }

  private renameNode(node: FieldNode, from: string, to: string): void {
    const entry = node.child(from)
    node.children.delete(from)
    node.children.set(to, entry)
    node.drawing.renameEntry(from, to)
    this.recordWrite(node, (change, field) =>
      change.renameNode(field, to, from),
    )
  }

  private putRoot({ value, mark }: Marked): void {
    const { store, authorship } = this.root.env
    const before = { value: store.root, mark: authorship.swap([], mark) }
    store.replaceRoot(value)
    this.root.readValue()
    this.isRootReplaced ||= value !== before.value
    this.recordWrite(this.root, (change, root) => change.put(root, before))
  }

  private write(node: FieldNode, patch: Patch): void {
    if (!isContainer(node.value)) return
    const inverse = this.writer.patch(node, patch)
    this.recordWrite(node, (change, field) => change.patch(field, inverse))
  }

  private beforeSplice(
    list: FieldNode,
    index: number,
    newIndexOf: (index: number) => number | undefined,
  ): void {
    const { mark } = list.marked
    // A default list whose rows the user has rearranged is the user's.
    if (mark?.isFilled) this.mark(list, { ...mark, isFilled: false })
    list.env.authorship.moveRows(list.keys, newIndexOf)
    this.needsDeepRefresh.add(list)
    this.firstMovedRows.set(
      list,
      Math.min(index, this.firstMovedRow(list) ?? index),
    )
    list.renderSignal.notify()
  }

  private recordWrite(node: FieldNode, apply: Inverse['apply']): void {
    this.writes++
    this.inverses.push({ keys: node.keys, apply })
  }
}
