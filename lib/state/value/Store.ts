import { isProxy, isReadonly, reactive, shallowRef } from 'vue'
import { clone, isContainer, own, type Container } from '../../core/json'
import { inspect, isRefused, type ValueStatus } from '../../core/values/inspect'
import type { PassedRows } from '../../core/validation/ajv/repeats'
import { Signal } from '../../utils/Signal'
import { OutsideWatcher } from './OutsideWatcher'
import { rawOf, writerFor } from './raw'

/** Holds the app's value, raw, and knows which parts of it may be written to. */
export class Store {
  root: unknown
  readonly status = shallowRef<ValueStatus>('plain')
  /** Goes up with every change of the value, from inside or outside. */
  revision = 0
  readonly changes = new Signal()
  /** The app changed the value in place, and the fields have not caught up. */
  readonly isBehind = shallowRef(false)
  /** Counts the times that the watcher has reached the end of a large value. */
  readonly lateReads = shallowRef(0)
  readonly watcher = new OutsideWatcher(
    () => {
      if (!this.isWriting) this.isBehind.value = true
    },
    () => this.lateReads.value++,
  )

  /** Spares a keystroke the other rows' checks. A verdict starts without it. */
  passedRows: PassedRows = new WeakMap()
  /** The value as the app passed it, proxy and all. */
  private given: unknown
  private isSealed = false
  private isWriting = false
  /** Objects that stand in two places. They are edited by copy, or one edit would change both. */
  private readonly shared = new Set<unknown>()
  private readonly readonlyParts = new WeakSet<object>()

  constructor(private readonly isImmutable: () => boolean) {}

  /** What the fields draw: nothing, for a value that is refused. */
  get drawable(): unknown {
    return isRefused(this.status.value) ? undefined : this.root
  }

  /** The same as JSON would have it. It is a copy only if the value holds refs or `undefined`. */
  get plain(): unknown {
    if (this.status.value !== 'loose') return this.drawable
    // Vue's proxy unwraps the refs.
    return clone(isContainer(this.root) ? reactive(this.root) : this.root)
  }

  /** The value for the app: its own object when that was edited in place. */
  get outgoing(): unknown {
    return this.isGiven ? this.given : this.root
  }

  get isGiven(): boolean {
    return rawOf(this.given) === this.root
  }

  load(given: unknown, isOwnEdit = false): void {
    const isKnown = isOwnEdit && rawOf(given) === this.root
    // The copy of a frozen value is not frozen, yet it shares parts with the original.
    this.isSealed =
      (isOwnEdit && this.isSealed) ||
      (isContainer(given) &&
        ((isProxy(given) && isReadonly(given)) ||
          Object.isFrozen(rawOf(given))))
    this.given = given
    this.root = rawOf(given)
    if (isKnown) this.watcher.follow(given)
    else this.restart()
  }

  /** For a whole new value. */
  restart(): void {
    this.isBehind.value = false
    this.inspect()
    this.watcher.start(this.outgoing)
  }

  reread(): void {
    this.isBehind.value = false
    this.inspect()
    this.watcher.watch(this.outgoing)
  }

  inspect(): void {
    const seen = new Set<unknown>()
    this.shared.clear()
    this.passedRows = new WeakMap()
    this.status.value = inspect(this.root, (value) => {
      const raw = rawOf(value)
      if (seen.size === seen.add(raw).size) this.shared.add(raw)
      return raw
    })
  }

  read(container: unknown, key: string | number): unknown {
    const value = own(container, key)
    const raw = rawOf(value)
    if (raw !== value && isReadonly(value) && isContainer(raw))
      this.readonlyParts.add(raw)
    return raw
  }

  isLocked(container: Container): boolean {
    return (
      this.isSealed ||
      this.isImmutable() ||
      !Object.isExtensible(container) ||
      this.readonlyParts.has(container) ||
      this.shared.has(container)
    )
  }

  write<T extends Container>(container: T, change: (target: T) => void): void {
    this.isWriting = true
    try {
      change(writerFor(container))
    } finally {
      this.isWriting = false
    }
  }

  advance(): void {
    this.revision++
    this.changes.notify()
  }
}
