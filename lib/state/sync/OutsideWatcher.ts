import { isProxy, reactive } from 'vue'
import type { Container, Key } from '../../core/json'
import { inSlices } from '../../utils/idle'
import { subscribe, type Subscription } from '../../utils/subscribe'
import {
  PIECE_SIZE,
  piecesOf,
  piecesOfKeys,
  readPiece,
  type Piece,
} from './pieces'

// How many values are subscribed to in one go.
const BEFORE_PAINT = 300
const AFTER_CHANGE = 20_000
const PER_STEP = 2000

/** What a subscription itself weighs, in values. */
const SUBSCRIPTION_WEIGHT = 50
const MIN_SURPLUS = 10_000
const SURPLUS_SHARE = 0.75

export interface WatcherListener {
  /** Something in the value was written to, by the app or the form. */
  onWrite(): void
  /** The end of a large value is reached, and may have changed before it was. */
  onCaughtUp(): void
}

/**
 * Notices when the app changes the value in place. Unlike a deep watcher, it does not walk the
 * value again after the form's own edits: it renews the few subscriptions that they touched.
 */
export class OutsideWatcher {
  private root: unknown
  private subscriptions: Subscription[] = []
  private readonly triggered = new Set<Subscription>()
  private seen = new WeakSet<object>()
  private unread: Iterator<Piece>[] = []
  private count = 0
  /** Values read for additions. What those replaced is still subscribed to, until a fresh start. */
  private surplus = 0
  private cancelRest?: () => void

  constructor(private readonly listener: WatcherListener) {}

  /** For a new value, which is about to be painted. */
  start(root: unknown): void {
    this.restart(root, BEFORE_PAINT)
  }

  /** Subscribes to the start of a value at once, and to the rest while the browser is idle. */
  restart(root: unknown, room = AFTER_CHANGE): void {
    // A server renders once, and never unmounts.
    if (typeof window === 'undefined') return
    this.stop()
    this.root = root
    this.unread.push(piecesOf(root, this.seen))
    this.readSome(room)
  }

  /** Takes in a new root that shares most of the old one. */
  followRoot(root: unknown): void {
    this.root = root
    this.add([piecesOf(root, this.seen)])
  }

  /** Takes in a write of the form's own, and the keys that it added. */
  followWrite(additions: readonly [Container, Key][]): void {
    for (const subscription of this.triggered) subscription.renew()
    this.triggered.clear()
    if (isProxy(this.root) && additions.length)
      this.add(
        additions.map(([container, key]) =>
          piecesOfKeys(reactive(container), [key], this.seen),
        ),
      )
  }

  stop(): void {
    for (const subscription of this.subscriptions) subscription.stop()
    this.cancelRest?.()
    this.triggered.clear()
    this.subscriptions = []
    this.unread = []
    this.seen = new WeakSet()
    this.count = this.surplus = 0
    this.root = this.cancelRest = undefined
  }

  private add(sources: Iterator<Piece>[]): void {
    const { count, unread } = this
    if (this.surplus > MIN_SURPLUS + SURPLUS_SHARE * count)
      return this.restart(this.root)
    // Additions go first, and what a large value still has unread stays for idle time.
    this.unread = sources
    this.read(AFTER_CHANGE)
    this.unread = unread.concat(this.unread)
    this.surplus += this.count - count + SUBSCRIPTION_WEIGHT
    this.readSome(0)
  }

  private readSome(room: number): void {
    this.read(room)
    if (!this.unread.length) return
    this.cancelRest ??= inSlices(() => {
      this.read(PER_STEP)
      if (this.unread.length) return true
      this.cancelRest = undefined
      this.listener.onCaughtUp()
      return false
    })
  }

  private read(room: number): void {
    for (
      const end = this.count + room;
      this.count < end && this.unread.length;
    ) {
      const pieces = this.nextPieces()
      if (!pieces.length) return
      const subscription: Subscription = subscribe(
        () => pieces.forEach(readPiece),
        () => {
          this.triggered.add(subscription)
          this.listener.onWrite()
        },
      )
      this.subscriptions.push(subscription)
    }
  }

  /** Few enough that reading them again after a keystroke is not felt. */
  private nextPieces(): Piece[] {
    const pieces: Piece[] = []
    for (
      const end = this.count + PIECE_SIZE;
      this.count < end && this.unread.length;
    ) {
      const { done, value } = this.unread.at(-1)!.next()
      if (done) this.unread.pop()
      else {
        pieces.push(value)
        this.count += value.size
      }
    }
    return pieces
  }
}
