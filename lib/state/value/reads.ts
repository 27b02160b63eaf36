import { isContainer, own, sameItems, shallowCopy } from '../../core/json'
import { rawOf } from './raw'

/** Records what one of the app's functions reads of the data, so that it runs again only when that changes. */
export class Reads {
  private readonly checks = new Map<string, () => boolean>()

  /** A stand-in for what `current` gives. It goes on recording after an `await`. */
  record<T>(current: () => T, name = ''): T {
    const value = rawOf(current())
    if (!isContainer(value)) {
      this.checks.set(name, () => Object.is(rawOf(current()), value))
      return value
    }
    this.checks.set(name, () => isContainer(current()))
    const keys = (): string[] => Object.keys(rawOf(current()) ?? {})
    // A proxy must answer as its target does if that is frozen, so it gets a copy.
    const copy = shallowCopy(value)
    const watch = (key: string): unknown => {
      const [then, path] = [own(copy, key), `${name}\0${key}`]
      if (isContainer(then))
        return this.record(() => own(rawOf(current()), key), path)
      this.checks.set(path, () => Object.is(own(rawOf(current()), key), then))
      return Reflect.get(copy, key)
    }
    return new Proxy(copy, {
      get: (_, key) =>
        typeof key === 'symbol' ? Reflect.get(copy, key) : watch(key),
      has: (_, key) => (typeof key === 'string' && watch(key), key in copy),
      ownKeys: () => {
        this.checks.set(`${name}\0\0`, () =>
          sameItems(keys(), Object.keys(copy)),
        )
        return Reflect.ownKeys(copy)
      },
    }) as T
  }

  get changed(): boolean {
    for (const holds of this.checks.values()) if (!holds()) return true
    return false
  }
}
