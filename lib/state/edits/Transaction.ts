import {
  isContainer,
  own,
  setOwn,
  shallowCopy,
  type Container,
} from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import { keysOrIndexes, overwrite } from './replace'

/** The writes of one edit: in place where the value allows it, otherwise by copy. */
export class Transaction {
  hasWritten = false
  /** Fields whose children must be read again. */
  readonly stirred = new Set<FieldNode>()
  /** Fields that gained or lost a key. */
  readonly rekeyed = new Set<FieldNode>()
  /** Where the edited list gained, lost or swapped rows. */
  splicedAt?: number
  private readonly copies = new Set<unknown>()

  /** Changes the object or array that a field holds. */
  mutate<T extends Container>(
    node: FieldNode,
    change: (container: T) => void,
  ): void {
    this.stirred.add(node)
    this.write(node, change)
  }

  /** Gives a field a value; `undefined` removes its key. Its parent must exist. */
  put(node: FieldNode, value: unknown): void {
    this.stirred.add(node)
    this.assign(node, value)
  }

  /** Gives a field new content, in the object or array that it already holds. */
  refill(node: FieldNode, value: unknown): void {
    this.mutate(node, (container) => overwrite(container, value))
    for (const key of keysOrIndexes(value)) this.cover(node, key)
  }

  /** Sets a key of the object that a field holds. */
  set(node: FieldNode, key: string, value: unknown): void {
    if (own(node.value, key) === value) return
    this.mutate(node, (object) => setOwn(object, key, value))
    this.cover(node, key)
  }

  /** Lets the store notice later changes by the app to what was just written. */
  cover(node: FieldNode, key: string | number): void {
    if (!this.copies.has(node.value))
      node.form.store.watcher.cover(node.value as Container, key)
  }

  private assign(node: FieldNode, value: unknown): void {
    const { parent, key, form } = node
    const isNewKey = node.value === undefined
    node.value = value
    this.hasWritten = true
    if (!parent) {
      form.store.root = value
      return
    }
    if (isNewKey || value === undefined) this.rekeyed.add(parent)
    this.write(parent, (container) => setOwn(container, key, value))
    if (isNewKey || isContainer(value)) this.cover(parent, key)
  }

  private write<T extends Container>(
    node: FieldNode,
    change: (container: T) => void,
  ): void {
    const { store } = node.form
    const container = node.value as T
    this.hasWritten = true
    for (const { value } of node.chain)
      store.passedRows.delete(value as Container)
    if (this.copies.has(container)) return change(container)
    const isLocked = node.chain.some(
      ({ value }) =>
        store.isLocked(value as Container) || this.copies.has(value),
    )
    if (!isLocked) return store.write(container, change)
    const copy = shallowCopy(container)
    this.copies.add(copy)
    change(copy)
    this.assign(node, copy)
  }
}
