import { shallowRef, type Slot, type Slots } from 'vue'
import { sameItems } from '../../core/json'
import { parsePointer } from '../../core/pointer'
import { Signal } from '../../utils/Signal'

/** A template cannot have a slash in a slot's name, so `field:pets.*.name` works as well. */
function matches(pattern: string, path: string): boolean {
  const wanted =
    pattern[0] === '/' || !pattern ? parsePointer(pattern) : pattern.split('.')
  return sameItems(
    wanted,
    parsePointer(path),
    (one, key) => one === key || one === '*',
  )
}

/** The app's slots, for fields anywhere in the form. Only a field that uses one redraws with it. */
export class FormSlots {
  private readonly names = shallowRef<string[]>([])
  private readonly content = new Signal()

  constructor(private readonly slots: Slots) {
    this.names.value = Object.keys(slots)
  }

  /** The app has rendered again, so its slots may say something else. */
  renew(): void {
    const names = Object.keys(this.slots)
    if (!sameItems(names, this.names.value)) this.names.value = names
    this.content.notify()
  }

  has(name: string): boolean {
    return this.names.value.includes(name)
  }

  /** The name of the `field:PATH` or `label:PATH` slot for a path. An exact one beats one with `*`. */
  nameFor(kind: 'field' | 'label', path: string): string | undefined {
    const names = this.names.value
    if (!names.length) return
    const found = names.filter(
      (name) =>
        name.startsWith(`${kind}:`) &&
        matches(name.slice(kind.length + 1), path),
    )
    return found.find((name) => !name.includes('*')) ?? found[0]
  }

  nameForGroup(
    kind: 'group' | 'group-header',
    group: string,
  ): string | undefined {
    return [`${kind}:${group}`, kind].find((name) => this.has(name))
  }

  get(name: string | undefined): Slot | undefined {
    if (name === undefined || !this.has(name)) return
    this.content.track()
    return this.slots[name]
  }
}
