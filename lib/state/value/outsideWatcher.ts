import { isProxy, reactive, ReactiveEffect, EffectScope } from 'vue'
import {
  isContainer,
  MAX_DEPTH,
  type Container,
  type JsonObject,
} from '../../core/json'
import { whenIdle } from '../idle'
import { rawOf } from './raw'

const MAX_ADDITIONS = 200
const BEFORE_PAINT = 300

/**
 * Notices when the app changes the value in place. Unlike a deep watcher, it does not
 * walk the value again after the form's own edits: it only takes in what they added.
 */
export class OutsideWatcher {
  private scope = new EffectScope(true)
  private seen = new WeakSet<object>()
  private additions = 0
  private root: unknown
  private room = Infinity
  private cancelRest?: () => void

  constructor(private readonly onTrigger: () => void) {}

  /** Subscribes to the start of a new value at once, and to the rest of a large one after it is painted. */
  start(root: unknown): void {
    this.watch(root, BEFORE_PAINT)
    // The rest may have changed meanwhile, so it counts as a change.
    if (this.room < 0) this.cancelRest = whenIdle(this.onTrigger)
    this.room = Infinity
  }

  watch(root: unknown, room = Infinity): void {
    // A server renders once, and never unmounts.
    if (typeof window === 'undefined') return
    this.room = room
    this.stop()
    this.scope = new EffectScope(true)
    this.seen = new WeakSet()
    this.additions = 0
    this.root = root
    this.track(() => this.read(root, 0))
  }

  /** Takes in a new root that shares most of the old one. */
  follow(root: unknown): void {
    this.root = root
    this.add(() => this.read(root, 0))
  }

  /** Takes in a key that the form wrote. */
  cover(container: Container, key: string | number): void {
    if (isProxy(this.root))
      this.add(() => this.read((reactive(container) as JsonObject)[key], 0))
  }

  stop(): void {
    this.scope.stop()
    this.cancelRest?.()
  }

  private add(read: () => void): void {
    if (++this.additions > MAX_ADDITIONS) this.watch(this.root)
    else this.track(read)
  }

  private track(read: () => void): void {
    this.scope.run(() => {
      const effect = new ReactiveEffect(read)
      effect.scheduler = this.onTrigger
      effect.run()
    })
  }

  private read(value: unknown, depth: number): void {
    if (!isContainer(value) || depth > MAX_DEPTH) return
    const raw = rawOf(value)
    if (!isContainer(raw) || this.seen.has(raw)) return
    this.seen.add(raw)
    const readsOn = (inner: unknown): boolean => {
      if (--this.room >= 0) this.read(inner, depth + 1)
      return this.room >= 0
    }
    if (Array.isArray(value)) value.every(readsOn)
    else {
      // Asking the proxy for its keys subscribes to them, but is slow to enumerate.
      Reflect.ownKeys(value)
      Object.keys(raw).every((key) => readsOn(value[key]))
    }
  }
}
