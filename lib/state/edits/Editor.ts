import { nextTick } from 'vue'
import { isContainer, type Key } from '../../core/json'
import type { FieldNode } from '../tree/FieldNode'
import type { Draft } from '../tree/parts/TypedInput'
import { History, type Step } from './History'
import { prune } from './parents'
import { refreshAlong } from './refresh'
import { settle } from './settle'
import { Transaction } from './Transaction'

export interface EditOptions {
  /** The edit takes something away, so objects that it leaves empty go too. */
  prunes?: boolean
  /** What the control shows afterwards. */
  draft?: Draft
  /** It is one of a run of keystrokes, which is undone as one. */
  isTyping?: boolean
  /** It changes what is shown, and is no new content: the counts of edits stay as they are. */
  isLookOnly?: boolean
}

/** What the rest of the form does around a change. */
export interface EditListener {
  /** The chance to take in what the app has changed meanwhile. */
  beforeChange(node: FieldNode): void
  /** The fields have read the new value. */
  afterWrite(change: Transaction): void
  /** Every field has read itself again, since rows may have come back or moved anywhere. */
  afterRefresh(): void
  /** The user has acted at this field, whether or not the value changed. */
  afterEdit(node: FieldNode): void
  /** Tell the app. */
  announce(): void
}

/** Runs every change of the value as one transaction, and keeps it for undo. */
export class Editor {
  readonly history = new History()
  private recent?: Step

  constructor(
    readonly root: FieldNode,
    private readonly listener: EditListener,
  ) {}

  /** The edit of this tick, if there is one. What the form or the app does meanwhile follows from it. */
  get recentEdit(): Step | undefined {
    return this.recent
  }

  /** An edit by the user. `apply` writes at `node`; then conditions are settled, emptied parents pruned, and the app told once. */
  edit(
    node: FieldNode,
    apply: (change: Transaction) => void,
    options: EditOptions = {},
  ): void {
    this.listener.beforeChange(node)
    // A widget may answer late, after its row is gone.
    if (!node.isAttached) return
    const { chain } = node
    const change = new Transaction(this.root)
    for (const one of chain) change.keepMemory(one)
    // A field stays under the user's hands when it is emptied.
    if (
      node.parent?.descriptor.isSetOnly &&
      node.descriptor.role === 'property'
    )
      node.parent.drawing.showKey(node.key as string)
    apply(change)
    if (change.hasWritten)
      for (const one of chain) {
        if (one !== node || !options.isLookOnly) one.memory.countEdit()
        settle(one, change, node)
        if (options.prunes) prune(one, change)
      }
    // Set before as well, so that the fields see that the user is typing as they read the new value.
    node.input.edited(options.draft, node.value)
    refreshAlong(chain, change)
    node.input.edited(options.draft, node.value)
    if (change.hasWritten || options.isLookOnly)
      this.record(node, change, options)
    if (change.hasWritten) this.listener.afterWrite(change)
    this.listener.afterEdit(node)
    if (change.hasWritten) this.listener.announce()
  }

  /** A late consequence of an edit. It is undone with that edit, and does not happen if that has been undone. */
  followUp(
    cause: Step,
    node: FieldNode,
    apply: (change: Transaction) => void,
  ): void {
    this.listener.beforeChange(node)
    if (
      !node.isAttached ||
      !this.history.has(cause) ||
      !isContainer(node.parent?.value)
    )
      return
    const { chain } = node
    const change = new Transaction(this.root)
    apply(change)
    if (!change.hasWritten) return
    for (const one of chain) settle(one, change, node)
    refreshAlong(chain, change)
    this.history.extend(change.inverses, cause)
    this.markRecent(cause)
    this.listener.afterWrite(change)
    this.listener.announce()
  }

  /** A change of the whole value, by the app or the form. The caller tells the app. Returns whether it wrote anything. */
  rewrite(
    apply: (change: Transaction) => void,
    { isUndoable = false } = {},
  ): boolean {
    const change = new Transaction(this.root)
    apply(change)
    if (!change.hasWritten) return false
    this.recent = undefined
    if (isUndoable) this.history.push({ keys: [], inverses: change.inverses })
    this.root.refresh()
    this.listener.afterRefresh()
    this.listener.afterWrite(change)
    return true
  }

  /** Undoes or redoes one step. Returns the field that it was about. */
  travel(direction: 'undo' | 'redo'): FieldNode | undefined {
    this.listener.beforeChange(this.root)
    let hasWritten = false
    let edited: FieldNode | undefined
    this.history.travel(direction, ({ keys, inverses }) => {
      const change = new Transaction(this.root)
      for (const inverse of inverses.toReversed())
        inverse.apply(change, this.currentNodeAt(inverse.keys))
      edited = this.currentNodeAt(keys)
      edited.input.dropDraft()
      if (edited.value === undefined)
        edited.parent?.drawing.hideKey(`${edited.key}`)
      edited.walk(({ widget }) => widget.abortWork())
      this.root.env.store.inspect()
      this.root.refresh()
      this.listener.afterRefresh()
      this.listener.afterWrite(change)
      hasWritten = change.hasWritten
      return { keys, inverses: change.inverses }
    })
    if (hasWritten) this.listener.announce()
    return edited
  }

  private record(
    node: FieldNode,
    change: Transaction,
    { isTyping }: EditOptions,
  ): void {
    const { history } = this
    const { inverses } = change
    if (!isTyping || !history.isTypingIn(node))
      history.push({ keys: node.keys, inverses }, isTyping ? node : undefined)
    // The run's first keystroke already restores a plain value.
    else if (change.writeCount > 1 || isContainer(node.value))
      history.extend(inverses)
    this.markRecent(history.last!)
  }

  private markRecent(step: Step): void {
    this.recent = step
    // Two ticks, as the app's own update may be queued after this.
    void nextTick()
      .then(() => nextTick())
      .then(() => this.recent === step && (this.recent = undefined))
  }

  /** In the middle of a transaction, the nodes on the way may not have seen its last write. */
  private currentNodeAt(keys: readonly Key[]): FieldNode {
    return keys.reduce((parent, key) => {
      const node = parent.child(key)
      node.readValue()
      return node
    }, this.root)
  }
}
