import { isProxy, reactive, ReactiveEffect, EffectScope } from 'vue'
import {
  isContainer,
  MAX_DEPTH,
  type Container,
  type JsonObject,
} from '../../core/json'
import { rawOf } from './raw'

const MAX_ADDITIONS = 200

/**
 * Notices when the app changes the value in place. Unlike a deep watcher, it does not
 * walk the value again after the form's own edits: it only takes in what they added.
 */
export class OutsideWatcher {
  private scope = new EffectScope(true)
  private seen = new WeakSet<object>()
  private additions = 0
  private root: unknown

  constructor(private readonly onTrigger: () => void) {}

  watch(root: unknown): void {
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
    if (Array.isArray(value))
      value.forEach((item) => this.read(item, depth + 1))
    else for (const key of Object.keys(value)) this.read(value[key], depth + 1)
  }
}
