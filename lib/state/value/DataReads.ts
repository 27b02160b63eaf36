import {
  isContainer,
  own,
  sameItems,
  shallowCopy,
  type Container,
} from '../../core/json'
import { cached } from '../../core/memo'
import { rawOf } from './raw'

/** Records what one of the app's functions reads of the data, so that it runs again only when that changes. */
export class DataReads {
  private readonly checks = new Map<string, () => boolean>()

  /** One for each object, so that the app's function can compare them. */
  private readonly standIns = new Map<unknown, unknown>()

  /** Gives `standIn` wherever the data holds `original`. What is read of it is not recorded. */
  substitute(original: unknown, standIn: unknown): void {
    if (isContainer(original)) this.standIns.set(original, standIn)
  }

  /** A stand-in for what `current` gives. It goes on recording after an `await`. */
  record<T>(current: () => T, name = ''): T {
    const value = rawOf(current())
    if (!isContainer(value)) {
      this.checks.set(name, () => Object.is(rawOf(current()), value))
      return value
    }
    this.checks.set(name, () => isContainer(current()))
    return cached(this.standIns, value, () =>
      this.recorderFor(value, current, name),
    ) as T
  }

  private recorderFor(
    value: Container,
    current: () => unknown,
    name: string,
  ): unknown {
    const keys = (): string[] => Object.keys(rawOf(current()) ?? {})
    // The app's function may write to what it is given, and then gets a copy of its own.
    let source: Container = value
    const writable = (): Container =>
      source === value ? (source = shallowCopy(value)) : source
    const watch = (key: string): unknown => {
      const [then, path] = [own(source, key), `${name}\0${key}`]
      if (isContainer(then))
        return this.record(() => own(rawOf(current()), key), path)
      this.checks.set(path, () => Object.is(own(rawOf(current()), key), then))
      return Reflect.get(source, key)
    }
    // A proxy must answer as its target does if that is frozen, so the target is an empty one.
    return new Proxy(Array.isArray(value) ? [] : {}, {
      get: (_, key) =>
        typeof key === 'symbol' ? Reflect.get(source, key) : watch(key),
      has: (_, key) => (typeof key === 'string' && watch(key), key in source),
      ownKeys: () => {
        const then = Object.keys(source)
        this.checks.set(`${name}\0\0`, () => sameItems(keys(), then))
        return Reflect.ownKeys(source)
      },
      getOwnPropertyDescriptor(target, key) {
        const found = Reflect.getOwnPropertyDescriptor(source, key)
        return (
          found && {
            value: Reflect.get(source, key),
            enumerable: found.enumerable,
            writable: true,
            configurable: !Object.hasOwn(target, key),
          }
        )
      },
      set: (_, key, next) => Reflect.set(writable(), key, next),
      deleteProperty: (_, key) => Reflect.deleteProperty(writable(), key),
    })
  }

  get changed(): boolean {
    for (const holds of this.checks.values()) if (!holds()) return true
    return false
  }
}
