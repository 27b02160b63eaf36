import { computed, nextTick, shallowRef } from 'vue'
import { clone, deepEqual } from '../../core/json'
import type { Store } from './Store'

/** The value that `resetForm` goes back to, and that `dirty` compares with. */
export class Baseline {
  private readonly value = shallowRef<unknown>()
  private isFresh = false

  readonly isDirty = computed(() => {
    this.store.changes.track()
    return !deepEqual(this.store.plain, this.value.value)
  })

  constructor(private readonly store: Store) {}

  copy(): unknown {
    return clone(this.value.value)
  }

  capture(): void {
    this.value.value = clone(this.store.plain)
  }

  /** The app may just have set a new value, which only reaches the form with the next render. */
  captureLatest(): void {
    this.capture()
    this.isFresh = true
    void nextTick(() => (this.isFresh = false))
  }

  valueArrived(): void {
    if (this.isFresh) this.capture()
  }
}
