import { deepEqual, isContainer, type Key } from '../../core/json'
import type { Shape } from '../../core/schema/resolve/shape'
import { stepInto, type Trail } from '../../core/schema/resolve/trail'
import type { Schema } from '../../core/schema/types'
import { Signal } from '../../utils/Signal'
import type { Marked } from '../value/marks'
import { ChildNodes } from './ChildNodes'
import { describeField, sameDescriptor } from './describeField'
import type { FieldDescriptor } from './FieldDescriptor'
import type { FormEnv } from './FormEnv'
import { Drawing } from './parts/Drawing'
import { EditMemory } from './parts/EditMemory'
import { ErrorDisplay } from './parts/ErrorDisplay'
import type { ResetCause } from './parts/FieldPart'
import { TypedInput } from './parts/TypedInput'
import { WidgetWork } from './parts/WidgetWork'

/** Given to a refresh after the app may have changed anything in place. It hears where paths have changed their meaning. */
export interface OutsideChange {
  /** Another object or list stands at this field. */
  onReplaced?(node: FieldNode): void
  /** The list has gained, lost or reordered rows. `moves` maps old indexes to new ones, as far as they are known. */
  onRowsChanged?(list: FieldNode, moves: ReadonlyMap<number, number>): void
}

/**
 * One field: a stable object that knows its place, its schema and its value. Any other state
 * belongs to one of its parts. Components subscribe through its signal, which fires only on a real change.
 */
export class FieldNode {
  readonly uid: number
  /** Fires when the field must be drawn anew. A new value only counts after `trackValue()`. */
  readonly renderSignal = new Signal()

  readonly input = new TypedInput(this.renderSignal)
  readonly errors = new ErrorDisplay(this.renderSignal)
  readonly drawing = new Drawing(this.renderSignal)
  readonly memory = new EditMemory()
  readonly widget = new WidgetWork(this.renderSignal)

  private currentValue: unknown
  private currentShape: Shape
  private described: FieldDescriptor
  private isValueShown = false
  private childNodes?: ChildNodes<FieldNode>

  constructor(
    readonly env: FormEnv,
    readonly parent: FieldNode | undefined,
    private currentKey: Key,
  ) {
    this.uid = env.nextUid()
    this.currentValue = this.read()
    this.currentShape = this.resolve()
    this.described = describeField(this)
  }

  get key(): Key {
    return this.currentKey
  }

  /** Raw, as of the last time that it was read. */
  get value(): unknown {
    return this.currentValue
  }

  get shape(): Shape {
    return this.currentShape
  }

  get descriptor(): FieldDescriptor {
    return this.described
  }

  /** Its value, and who wrote it. */
  get marked(): Marked {
    return { value: this.value, mark: this.env.authorship.markAt(this.keys) }
  }

  get declared(): Schema[] {
    return this.parent
      ? this.parent.shape.child(this.key)
      : this.env.schema.declared
  }

  get trail(): Trail | undefined {
    return (
      this.parent && stepInto(this.parent.shape, this.key, this.parent.trail)
    )
  }

  /** The keys that lead to it from the root. */
  get keys(): Key[] {
    return this.parent ? [...this.parent.keys, this.key] : []
  }

  /** This node, then its ancestors. */
  get chain(): FieldNode[] {
    const chain: FieldNode[] = [this]
    for (let one = this.parent; one; one = one.parent) chain.push(one)
    return chain
  }

  get isStale(): boolean {
    return !Object.is(this.read(), this.value)
  }

  get isAttached(): boolean {
    return (
      !this.parent ||
      (this.parent.peek(this.key) === this && this.parent.isAttached)
    )
  }

  get children(): ChildNodes<FieldNode> {
    return (this.childNodes ??= new ChildNodes(
      (child, key) => (child.currentKey = key),
    ))
  }

  /** For a render that shows the value itself, rather than fields for its parts. */
  trackValue(): void {
    this.isValueShown = true
    this.renderSignal.track()
  }

  /** The value, or something inside it, may have changed. */
  notifyValue(): void {
    if (this.isValueShown) this.renderSignal.notify()
  }

  isWithin(other: FieldNode): boolean {
    return this === other || !!this.parent?.isWithin(other)
  }

  /** The child's node, if it has been made. */
  peek(key: Key): FieldNode | undefined {
    return this.childNodes?.get(key)
  }

  child(key: Key): FieldNode {
    return (
      this.peek(key) ??
      this.children.set(key, new FieldNode(this.env, this, key))
    )
  }

  /** This node and the descendants that exist so far. */
  walk(visit: (node: FieldNode) => void): void {
    visit(this)
    this.childNodes?.forEach((child) => child.walk(visit))
  }

  /** Starts this field afresh, and all inside it. */
  reset(cause: ResetCause): void {
    this.walk(({ input, errors, drawing, memory, widget }) => {
      if (input.draft?.problem && cause !== 'lateCopy') widget.remount()
      for (const part of [input, errors, drawing, memory, widget])
        part.reset(cause)
    })
  }

  /** In the middle of an edit: takes in the value alone. Returns whether it is another. */
  readValue(): boolean {
    const before = this.currentValue
    this.currentValue = this.read()
    if (Object.is(before, this.currentValue)) return false
    this.notifyValue()
    return true
  }

  /** The shape that the value has now. */
  resolve(): Shape {
    return this.memory.resolve(
      this.env.schema.resolver,
      this.declared,
      this.value,
    )
  }

  /** In the middle of an edit: takes in the shape alone. */
  readShape(): void {
    this.currentShape = this.resolve()
  }

  /** Reads this field again, but not its children. With `sameKeys`, the caller knows that no key came or went. */
  refreshSelf(outside?: OutsideChange, sameKeys = false): void {
    const before = this.value
    const isReplaced = this.readValue()
    const { value, input, memory } = this
    if (
      outside &&
      isReplaced &&
      isContainer(before) &&
      !deepEqual(value, before)
    ) {
      this.reset('newRecord')
      outside.onReplaced?.(this)
    }
    if (outside) memory.countEdit()
    if (isContainer(value)) this.notifyValue()
    input.followValue(value)
    this.widget.retry(value, !!input.draft)

    this.readShape()
    if (memory.picks && (isReplaced || outside)) {
      memory.dropUnfitPicks(this.shape, value)
      this.readShape()
    }
    const descriptor = describeField(this, this.described, sameKeys)
    if (sameDescriptor(descriptor, this.described)) return
    // Text that was no number means nothing to another kind of control.
    if (descriptor.kind !== this.described.kind || descriptor.shape.choices)
      input.dropDraft()
    this.described = descriptor
    this.isValueShown = false
    this.renderSignal.notify()
  }

  /** Reads this field again, and all inside it. */
  refresh(outside?: OutsideChange): void {
    const { length } = this.described
    this.refreshSelf(outside)
    if (!this.childNodes) return
    const items = Array.isArray(this.value) ? this.value : []
    const moves = this.childNodes.matchRows(
      Math.max(items.length, this.described.length),
      (index) => this.env.store.read(items, index),
    )
    if (moves.size) this.renderSignal.notify()
    if (moves.size || length !== this.described.length)
      outside?.onRowsChanged?.(this, moves)
    this.childNodes.forEach((child) => child.refresh(outside))
  }

  private read(): unknown {
    const { store } = this.env
    return this.parent
      ? store.read(this.parent.value, this.key)
      : store.drawable
  }
}
