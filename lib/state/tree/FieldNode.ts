import { deepEqual, isContainer, type JsonObject } from '../../core/json'
import type { Word } from '../../core/locales/en'
import {
  isRecursive,
  stepInto,
  type Trail,
} from '../../core/schema/resolve/trail'
import { dropUnfitPicks, type Picks } from '../../core/schema/resolve/Resolver'
import type { Shape } from '../../core/schema/resolve/shape'
import type { Schema } from '../../core/schema/types'
import type { Form } from '../Form'
import { indexesBelow } from '../../utils/indexes'
import { matchRows } from './matchRows'
import { Signal } from '../../utils/Signal'
import { describeView, sameView, type View } from './FieldDescriptor'

/** What is in a control, where the value alone would not give it back. */
export interface Draft {
  shown: unknown
  /** The value that it stands for. The draft ends when the field holds another. */
  value: unknown
  /** Why it could not become a value. */
  problem?: Word
  /** The widget that it was typed in, which stays while the user types. */
  widget?: string
  /** The field had a button to remove a misfit, which stays for the same reason. */
  wasMisfit?: boolean
  locale?: string
}

/** What edits leave behind at a field. A replaced value starts without it. */
export interface Memory {
  /** Values of fields that a condition hides, `undefined` for those that had none. */
  aside?: Map<string, unknown>
  /** What a field held when a condition revealed it, and whether that came from the schema. */
  arrivals?: Map<string, { value: unknown; filled: boolean }>
  /** The value that each branch was left with, with the count of edits and the other choosers' selections at that time. */
  branches?: Map<string, { value: unknown; edits: number; others: string }>
  /** What the field started as when typing inside it, or `add`, created it. */
  seed?: JsonObject | unknown[]
  /** Before that it was `null`, rather than missing. */
  wasNull?: boolean
  /** What a new map entry started as. */
  blank?: unknown
  /** The user emptied it, so it gets no default again. */
  isCleared?: boolean
}

/**
 * Why a field is read again:
 * - `own`: the form changed something. Branches stay unless their value was replaced.
 * - `outside`: the app may have changed anything in place.
 */
export type Cause = 'own' | 'outside'

const NO_ERRORS: string[] = []

/**
 * One field: a stable object that knows its place, its schema and its value.
 * Its members are plain. Components subscribe through the signals, which fire only on a real change.
 */
export class FieldNode {
  readonly uid: number
  value: unknown
  shape!: Shape
  view!: View
  errors = NO_ERRORS
  draft?: Draft
  /** The taken key that the user last tried to rename it to. */
  refusedKey?: string
  /** The app's widget that threw while drawing it. */
  brokenWidget?: unknown
  isChecking = false
  /** How many uploads and the like its widget has running. */
  workload = 0
  /** Goes up to mount the widget anew, which ends that work. */
  generation = 0

  readonly viewSignal = new Signal()
  readonly valueSignal = new Signal()

  picks?: Picks
  memory?: Memory
  edits = 0
  /** The user has been inside: it stays unfolded even when it is empty again. */
  isOpened = false
  /** Undeclared keys that are drawn because they are errors. */
  flagged?: Set<string>
  /** The order of entries to keep across a rename. */
  entryOrder?: readonly string[]

  /** Its own errors show. */
  isTouched = false
  /** Whether errors show here and below. `undefined` leaves it to the parent. */
  reveals?: boolean
  /** Lazy drawing has reached it. */
  isDrawn = false
  /** How many `SchemaField`s draw it. */
  placements = 0
  /** One of them brings its own control, so the fields inside are not drawn. */
  hasOwnControl = false
  /** The name of its open tab or step. */
  page?: string

  children?: Map<string, FieldNode>
  /** Sparse: a row gets its node when something first asks for it. */
  rows?: (FieldNode | undefined)[]

  constructor(
    readonly form: Form,
    readonly parent: FieldNode | undefined,
    public key: string | number,
  ) {
    this.uid = form.nextUid++
    this.value = this.read()
    this.shape = this.resolve()
    this.view = describeView(this)
  }

  get declared(): Schema[] {
    return this.parent
      ? this.parent.shape.child(this.key)
      : this.form.model.declared
  }

  get trail(): Trail | undefined {
    return (
      this.parent && stepInto(this.parent.shape, this.key, this.parent.trail)
    )
  }

  get isRecursive(): boolean {
    return isRecursive(this.shape, this.trail)
  }

  /** This node, then its ancestors. */
  get chain(): FieldNode[] {
    return this.parent ? [this, ...this.parent.chain] : [this]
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

  /** The keys or indexes that it draws. */
  get childKeys(): readonly (string | number)[] {
    const { named, extra, length, isFolded } = this.view
    if (isFolded) return []
    return length
      ? indexesBelow(length)
      : extra.length
        ? [...named, ...extra]
        : named
  }

  isWithin(other: FieldNode): boolean {
    return this === other || !!this.parent?.isWithin(other)
  }

  resolve(): Shape {
    const { resolver } = this.form.model
    const picks = this.picks ?? this.form.sparePicks
    const shape = resolver.resolve(this.declared, this.value, picks)
    // Most fields pick nothing, so they share one empty map until one of them fills it.
    if (!this.picks && picks.size)
      [this.picks, this.form.sparePicks] = [picks, new Map()]
    return shape
  }

  peek(key: string | number): FieldNode | undefined {
    return typeof key === 'number' ? this.rows?.[key] : this.children?.get(key)
  }

  child(key: string | number): FieldNode {
    let child = this.peek(key)
    if (child) return child
    child = new FieldNode(this.form, this, key)
    if (typeof key === 'number') (this.rows ??= [])[key] = child
    else (this.children ??= new Map()).set(key, child)
    return child
  }

  /** The children that exist so far. */
  eachChild(visit: (child: FieldNode) => void): void {
    this.children?.forEach((child) => visit(child))
    this.rows?.forEach((row) => row && visit(row))
  }

  /** This node and the descendants that exist so far. */
  walk(visit: (node: FieldNode) => void): void {
    visit(this)
    this.eachChild((child) => child.walk(visit))
  }

  /** Reads this field again, but not its children. */
  update(cause: Cause = 'own', sameKeys = false): void {
    const value = this.read()
    const isReplaced = !Object.is(value, this.value)
    if (
      cause === 'outside' &&
      isReplaced &&
      isContainer(this.value) &&
      !deepEqual(value, this.value)
    )
      this.walk((node) => node.forget())
    this.value = value
    if (cause === 'outside') this.edits++
    const isDraftOver = !!this.draft && !deepEqual(this.draft.value, value)
    if (isDraftOver) this.draft = undefined
    if (isReplaced || isDraftOver || isContainer(value))
      this.valueSignal.notify()

    this.shape = this.resolve()
    if (this.picks && (isReplaced || cause === 'outside')) {
      dropUnfitPicks(this.shape, value, this.picks)
      this.shape = this.resolve()
    }
    const view = describeView(this, this.view, sameKeys)
    if (sameView(view, this.view)) return
    // Text that was no number means nothing to another kind of control.
    if (view.kind !== this.view.kind || view.shape.choices)
      this.draft = undefined
    this.view = view
    this.viewSignal.notify()
  }

  /** Its value is another record's now. */
  forget(): void {
    // An upload for the old record must not land in the new one.
    if (this.workload) this.generation++
    if (this.draft || this.workload) this.valueSignal.notify()
    this.draft =
      this.picks =
      this.memory =
      this.flagged =
      this.refusedKey =
      this.reveals =
        undefined
    this.isOpened = false
    this.entryOrder = []
    // An error on show stays current; any other field is new again.
    this.isTouched = this.errors.length > 0
  }

  /** Drops what is not part of the value as shown: anything set aside, and unreadable text. */
  forgetUnseen(): void {
    this.memory &&= { isCleared: this.memory.isCleared }
    if (!this.draft?.problem) return
    this.draft = undefined
    this.valueSignal.notify()
  }

  refresh(cause: Cause = 'own'): void {
    this.update(cause)
    if (this.rows) matchRows(this)
    this.eachChild((child) => child.refresh(cause))
  }

  private read(): unknown {
    const { store } = this.form
    return this.parent
      ? store.read(this.parent.value, this.key)
      : store.drawable
  }
}
