import { isProxy, reactive, ReactiveEffect, EffectScope } from 'vue'
import type { Container, JsonObject } from '../../core/json'
import { inSlices } from '../../utils/idle'
import { DeepReader } from './deepReader'

// How many values are subscribed to in one go.
const BEFORE_PAINT = 300
const AFTER_CHANGE = 20_000
const PER_STEP = 2000

/** What an addition's own effect weighs, in values. */
const EFFECT_WEIGHT = 50
const MIN_SURPLUS = 10_000
const SURPLUS_SHARE = 0.75

/**
 * Notices when the app changes the value in place. Unlike a deep watcher, it does not
 * walk the value again after the form's own edits: it only takes in what they added.
 */
export class OutsideWatcher {
  private scope = new EffectScope(true)
  private reader = new DeepReader()
  /** Values read for additions. What those replaced is still subscribed to, until a fresh start. */
  private surplus = 0
  private root: unknown
  private cancelRest?: () => void

  /** `onLate`: the end of a large value is reached, and may have changed before it was. */
  constructor(
    private readonly onTrigger: () => void,
    private readonly onLate: () => void,
  ) {}

  /** For a new value, which is about to be painted. */
  start(root: unknown): void {
    this.watch(root, BEFORE_PAINT)
  }

  /** Subscribes to the start of a value at once, and to the rest while the browser is idle. */
  watch(root: unknown, room = AFTER_CHANGE): void {
    // A server renders once, and never unmounts.
    if (typeof window === 'undefined') return
    this.stop()
    this.scope = new EffectScope(true)
    this.reader = new DeepReader()
    this.surplus = 0
    this.root = root
    this.track(() => this.reader.read(room, root))
    if (!this.reader.isDone) this.readRest()
  }

  /** Takes in a new root that shares most of the old one. */
  follow(root: unknown): void {
    this.root = root
    this.add(() => root)
  }

  /** Takes in a key that the form wrote. */
  cover(container: Container, key: string | number): void {
    if (isProxy(this.root))
      this.add(() => (reactive(container) as JsonObject)[key])
  }

  stop(): void {
    this.scope.stop()
    this.cancelRest?.()
  }

  private readRest(): void {
    const { reader } = this
    this.cancelRest = inSlices(() => {
      this.track(() => reader.read(PER_STEP))
      if (reader.isDone) this.onLate()
      return !reader.isDone
    })
  }

  private add(value: () => unknown): void {
    const { reader } = this
    const before = reader.count
    if (this.surplus > MIN_SURPLUS + SURPLUS_SHARE * before)
      return this.watch(this.root)
    this.track(() => reader.readWhole(value()))
    this.surplus += reader.count - before + EFFECT_WEIGHT
  }

  private track(read: () => void): void {
    this.scope.run(() => {
      const effect = new ReactiveEffect(read)
      effect.scheduler = this.onTrigger
      effect.run()
    })
  }
}
