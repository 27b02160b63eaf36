import {
  isContainer,
  keysOf,
  own,
  setOwn,
  shallowCopy,
  type Container,
  type JsonObject,
  type Key,
} from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import type { FormEnv } from '../tree/FormEnv'
import type { Assignment, Patch } from './patch'

/** Keys are kept in the order written, so those after it are written again. */
function insertKey(
  object: JsonObject,
  key: string,
  value: unknown,
  position: number,
): string[] {
  const later = keysOf(object)
    .slice(position)
    .map((one) => [one, own(object, one)] as const)
  for (const [one] of later) setOwn(object, one, undefined)
  setOwn(object, key, value)
  for (const [one, kept] of later) setOwn(object, one, kept)
  return later.map(([one]) => one)
}

/** Writes to the value for one transaction: in place where the value allows it, otherwise by copy. */
export class ValueWriter {
  /** The objects and lists that it changed, or that hold one that it changed. */
  readonly changed = new Set<unknown>()
  /** Where it put a new key, object or list into the app's own value. */
  readonly additions: [Container, Key][] = []
  private readonly copies = new Set<unknown>()

  constructor(private readonly env: FormEnv) {}

  /** Applies a patch to the object or list that a field holds. Returns the patch that takes it back. */
  patch(node: FieldNode, patch: Patch): Patch {
    const inverse: Patch = new Map()
    this.replaceContainer(node, (container, isLocked) =>
      this.patched(container, isLocked, node.keys, patch, inverse),
    )
    return inverse
  }

  splice(
    list: FieldNode,
    start: number,
    count: number,
    ...items: unknown[]
  ): void {
    this.replaceContainer(list, (container, isLocked) =>
      this.mutated(container, isLocked, (rows) =>
        (rows as unknown[]).splice(start, count, ...items),
      ),
    )
    if (items.length) this.noteAddition(list.value as Container, start)
  }

  private patched(
    container: Container,
    isLocked: boolean,
    keys: Key[],
    patch: Patch,
    inverse: Patch,
  ): Container {
    const { store, authorship } = this.env
    const assignments: [Key, Assignment][] = []
    const isList = Array.isArray(container)
    let order: Map<Key, number> | undefined
    for (const [key, change] of patch) {
      const before = store.read(container, key)
      if (!(change instanceof Map)) {
        const mark = authorship.swap([...keys, key], change.mark)
        if (change.value === undefined && !isList)
          order ??= new Map(keysOf(container).map((one, index) => [one, index]))
        const position =
          change.value === undefined ? order?.get(key) : undefined
        inverse.set(key, { value: before, mark, position })
        if (change.value !== before) assignments.push([key, change])
      } else if (isContainer(before)) {
        const inner: Patch = new Map()
        inverse.set(key, inner)
        const value = this.patched(
          before,
          isLocked || store.isLocked(before),
          [...keys, key],
          change,
          inner,
        )
        if (value !== before) assignments.push([key, { value }])
        if (this.changed.has(before)) this.changed.add(container)
      }
    }
    if (!assignments.length) return container

    const added: Key[] = []
    const result = this.mutated(container, isLocked, (target) => {
      // Keys go before others return, so that each position counts what it counted before.
      const removed = assignments.filter(([, { value }]) => value === undefined)
      for (const [key] of removed) setOwn(target, key, undefined)
      for (const [key, { value, position }] of assignments) {
        if (value === undefined) continue
        const isNew = own(target, key) === undefined
        if (isNew || isContainer(value)) added.push(key)
        if (!isNew || position === undefined) setOwn(target, key, value)
        else
          for (const moved of insertKey(
            target as JsonObject,
            key as string,
            value,
            position,
          ))
            added.push(moved)
      }
      if (Array.isArray(target) && removed.length)
        target.length = Math.min(target.length, removed[0][0] as number)
    })
    for (const key of added) this.noteAddition(result, key)
    return result
  }

  /** Puts what `change` returns in place of a field's container, copying the way up where that is locked. */
  private replaceContainer(
    node: FieldNode,
    change: (container: Container, isLocked: boolean) => Container,
  ): void {
    const { store } = this.env
    const { chain, parent, key, value } = node
    const isLocked = chain.some(
      (one) =>
        store.isLocked(one.value as Container) || this.copies.has(one.value),
    )
    const next = change(value as Container, isLocked)
    if (this.changed.has(value))
      for (const one of chain) this.changed.add(one.value)
    if (next === value) return
    if (!parent) store.replaceRoot(next)
    else {
      this.replaceContainer(parent, (container, isAboveLocked) =>
        this.mutated(container, isAboveLocked, (target) =>
          setOwn(target, key, next),
        ),
      )
      this.noteAddition(parent.value as Container, key)
    }
    node.readValue()
  }

  private mutated(
    container: Container,
    isLocked: boolean,
    change: (target: Container) => void,
  ): Container {
    this.changed.add(container)
    if (!isLocked && !this.copies.has(container)) {
      this.env.store.write(container, change)
      return container
    }
    const copy = this.copies.has(container) ? container : shallowCopy(container)
    this.copies.add(copy)
    change(copy)
    return copy
  }

  private noteAddition(container: Container, key: Key): void {
    if (!this.copies.has(container)) this.additions.push([container, key])
  }
}
