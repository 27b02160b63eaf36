import { computed, nextTick, shallowRef } from 'vue'
import { clone, deepEqual } from '../../core/json'
import type { Authorship } from './Authorship'
import { copyMark, type Mark, type Marked } from './marks'
import type { Store } from './Store'

/** The value that `resetForm` goes back to, and that `dirty` compares with. */
export class Baseline {
  private readonly value = shallowRef<unknown>()
  private mark?: Mark
  private source: unknown
  private isFresh = false

  readonly isDirty = computed(() => {
    this.store.changes.track()
    return !deepEqual(this.store.plain, this.value.value)
  })

  constructor(
    private readonly store: Store,
    private readonly authorship: Authorship,
  ) {}

  /** Whether the form holds the very object that the baseline was taken from. No other may be reset in place. */
  get isOfBoundObject(): boolean {
    return this.source === this.store.root
  }

  copy(): Marked {
    return { value: clone(this.value.value), mark: copyMark(this.mark) }
  }

  capture(): void {
    this.value.value = clone(this.store.plain)
    this.mark = copyMark(this.authorship.markAt([]))
    this.source = this.store.root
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
