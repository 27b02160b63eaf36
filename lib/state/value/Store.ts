import { isProxy, isReadonly, reactive, shallowRef } from 'vue'
import {
  clone,
  isContainer,
  own,
  type Container,
  type Key,
} from '../../core/json'
import { inspect, isRefused, type ValueStatus } from '../../core/values/inspect'
import { Signal } from '../../utils/Signal'
import { rawOf, writerFor } from './raw'

/** Holds the app's value, raw, and knows which parts of it may be written to. */
export class Store {
  readonly status = shallowRef<ValueStatus>('plain')
  readonly changes = new Signal()
  private value: unknown
  /** The value as the app passed it, proxy and all. */
  private given: unknown
  private changeCount = 0
  private isSealed = false
  private writing = false
  /** Objects that stand in two places. They are edited by copy, or one edit would change both. */
  private readonly shared = new Set<unknown>()
  private readonly readonlyParts = new WeakSet<object>()

  constructor(private readonly isImmutable: () => boolean) {}

  get root(): unknown {
    return this.value
  }

  /** Goes up with every change of the value, from inside or outside. */
  get revision(): number {
    return this.changeCount
  }

  get isWriting(): boolean {
    return this.writing
  }

  /** The value contains itself, or is nested too deeply to be opened. */
  get isRefused(): boolean {
    return isRefused(this.status.value)
  }

  /** What the fields draw: nothing, for a value that is refused. */
  get drawable(): unknown {
    return this.isRefused ? undefined : this.root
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

  /** Takes a value from the app. `isEcho`: it is the form's own edit, or a copy of that. */
  load(given: unknown, isEcho = false): void {
    const isKnown = isEcho && rawOf(given) === this.root
    // The copy of a frozen value is not frozen, yet it shares parts with the original.
    this.isSealed =
      (isEcho && this.isSealed) ||
      (isContainer(given) &&
        ((isProxy(given) && isReadonly(given)) ||
          Object.isFrozen(rawOf(given))))
    this.given = given
    this.value = rawOf(given)
    if (!isKnown) this.inspect()
  }

  /** Takes a root that the form made. */
  replaceRoot(root: unknown): void {
    this.value = root
    if (this.isRefused) this.inspect()
  }

  /** Looks through the whole value for cycles and shared objects. */
  inspect(): void {
    const seen = new Set<unknown>()
    this.shared.clear()
    this.status.value = inspect(this.root, (value) => {
      const raw = rawOf(value)
      if (seen.size === seen.add(raw).size) this.shared.add(raw)
      return raw
    })
  }

  read(container: unknown, key: Key): unknown {
    const value = own(container, key)
    const raw = rawOf(value)
    if (raw !== value && isReadonly(value) && isContainer(raw))
      this.readonlyParts.add(raw)
    return raw
  }

  isShared(container: Container): boolean {
    return this.shared.has(container)
  }

  /** Whether a container must be edited by copy. */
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
    this.writing = true
    try {
      change(writerFor(container))
    } finally {
      this.writing = false
    }
  }

  markChanged(): void {
    this.changeCount++
    this.changes.notify()
  }
}
