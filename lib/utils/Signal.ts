import { shallowRef, triggerRef, type ShallowRef } from 'vue'

/** A bare dependency. Until something tracks it, it holds nothing. */
export class Signal {
  private ref?: ShallowRef<undefined>

  track(): void {
    void (this.ref ??= shallowRef()).value
  }

  notify(): void {
    if (this.ref) triggerRef(this.ref)
  }
}
