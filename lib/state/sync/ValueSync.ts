import { shallowRef } from 'vue'
import type { Editor } from '../edits/Editor'
import type { Transaction } from '../edits/Transaction'
import { fillDefaults } from '../edits/wholeValue'
import type { FieldNode, OutsideChange } from '../tree/FieldNode'
import { rawOf } from '../value/raw'
import type { Store } from '../value/Store'
import { OutsideWatcher } from './OutsideWatcher'
import { SentValues } from './SentValues'

/** An app that takes filled defaults out again must not start a loop. */
const MAX_FILLS_PER_TICK = 3
/** The user is taken to be typing for this many milliseconds after a key. */
const TYPING_PAUSE = 1000

export interface SyncListener {
  /** Hands the value to the app. */
  onChange(value: unknown): void
  /** The fields have read a value in which anything may have changed. */
  afterRefresh(): void
  /** The app has passed another record, and its defaults are filled. */
  afterLoad(): void
}

/** Keeps the form and the app on the same value: it tells the app of edits, and takes in what the app passes or changes in place. */
export class ValueSync {
  /** The app changed the value in place, and the fields have not caught up. */
  readonly isBehind = shallowRef(false)
  /** Counts the times that the watcher has reached the end of a large value. */
  readonly lateReads = shallowRef(0)
  private readonly root: FieldNode
  private readonly store: Store
  private readonly sent = new SentValues()
  private readonly watcher = new OutsideWatcher({
    onWrite: () => this.store.isWriting || (this.isBehind.value = true),
    onCaughtUp: () => this.lateReads.value++,
  })
  private lastKeyAt = -Infinity
  private heldBack?: ReturnType<typeof setTimeout>

  /** What is kept by path must not land on another record or row. */
  private readonly outside: OutsideChange = {
    onReplaced: ({ keys, env }) => {
      env.authorship.swap(keys, undefined)
      this.editor.history.clearIfInside(keys)
    },
    onRowsChanged: ({ keys, env }, moves) => {
      const taken = new Set(moves.values())
      env.authorship.moveRows(
        keys,
        (index) => moves.get(index) ?? (taken.has(index) ? undefined : index),
      )
      this.editor.history.clearIfInside(keys)
    },
  }

  constructor(
    private readonly editor: Editor,
    private readonly listener: SyncListener,
  ) {
    this.root = editor.root
    this.store = editor.root.env.store
  }

  /** Fills the first value, and watches it from now on. Returns whether it filled anything. */
  start(): boolean {
    const isFilled = fillDefaults(this.editor)
    this.watcher.start(this.store.outgoing)
    return isFilled
  }

  stop(): void {
    this.watcher.stop()
    clearTimeout(this.heldBack)
  }

  noteKeyPress(): void {
    this.lastKeyAt = Date.now()
  }

  followWrite({ writer }: Transaction): void {
    this.watcher.followWrite(writer.additions)
  }

  announce(kind: 'edit' | 'fill' = 'edit'): void {
    this.sent.add(this.store.root, kind)
    this.listener.onChange(this.store.outgoing)
  }

  /** The app has passed a value. */
  receive(value: unknown): void {
    clearTimeout(this.heldBack)
    const echo = this.sent.answer(rawOf(value))
    if (echo === 'lagging') return
    if (echo === 'earlier') return this.goBackTo(value)
    if (rawOf(value) === this.store.root) {
      this.store.load(value, true)
      return this.watcher.followRoot(value)
    }
    // An app may store a copy of each edit, or adjust it on the way.
    if (!echo && this.sent.recent !== 'edit') return this.loadRecord(value)
    // A late copy of a value edited in place may as well be another record that reads the same.
    if (!this.sent.recent && this.store.isGiven) this.root.reset('lateCopy')
    this.loadEcho(value)
  }

  /** The schema is another, so branches are picked and defaults filled anew. */
  followSchema(): void {
    this.refresh(this.outside)
    this.announceIf(this.fill())
  }

  /** Takes in what the app changed in place. A plain object gives no sign of that, but for a stale node on the way to `node`. */
  syncChanges(node?: FieldNode): void {
    if (!this.isBehind.value && !node?.chain.some((one) => one.isStale)) return
    this.isBehind.value = false
    this.store.inspect()
    this.watcher.restart(this.store.outgoing)
    this.refresh(this.outside)
  }

  /** A large value is subscribed to in idle time, so an early `rows[9000].name = 'x'` raises no signal. This looks for such changes. */
  syncMissedChanges(): void {
    let isChanged = false
    this.root.walk((node) => (isChanged ||= node.isStale))
    this.syncUnwatched(isChanged ? this.outside : undefined)
  }

  /** Reads the whole value again, as one that is not reactive can change without any sign. */
  syncUnwatched(outside?: OutsideChange): void {
    if (this.isBehind.value) return this.syncChanges()
    this.store.inspect()
    this.refresh(outside)
  }

  /** It may also be the first echo of a slow store, so it waits for a pause rather than take back keys as they are typed. */
  private goBackTo(value: unknown): void {
    const wait = this.lastKeyAt + TYPING_PAUSE - Date.now()
    if (wait > 0) this.heldBack = setTimeout(() => this.goBackTo(value), wait)
    else {
      this.editor.history.clear()
      this.loadEcho(value)
    }
  }

  private loadEcho(value: unknown): void {
    this.store.load(value, true)
    this.watchAnew()
    this.refresh()
  }

  /** Starts on another record: typed text, chosen branches, history and anything set aside are forgotten. */
  private loadRecord(value: unknown): void {
    this.watcher.stop()
    this.store.load(value)
    this.editor.history.clear()
    this.root.env.authorship.reset()
    this.root.reset('newRecord')
    this.refresh(this.outside)
    const isFilled = this.fill()
    this.watchAnew()
    this.listener.afterLoad()
    this.announceIf(isFilled)
  }

  private watchAnew(): void {
    this.isBehind.value = false
    this.watcher.start(this.store.outgoing)
  }

  private fill(): boolean {
    return (
      this.sent.fillsThisTick < MAX_FILLS_PER_TICK && fillDefaults(this.editor)
    )
  }

  private announceIf(isFilled: boolean): void {
    if (isFilled) this.announce('fill')
  }

  private refresh(outside?: OutsideChange): void {
    this.root.refresh(outside)
    this.listener.afterRefresh()
  }
}
