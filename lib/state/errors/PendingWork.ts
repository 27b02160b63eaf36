import { shallowRef } from 'vue'
import type { FieldNode } from '../tree/FieldNode'

/** The checks and uploads that are still running. Work that is overtaken is ended at once. */
export class Pending {
  readonly isBusy = shallowRef(false)
  private readonly running = new Map<object, FieldNode | undefined>()
  private readonly waiting = new Set<() => void>()

  /** Without a field, the work concerns the whole form. Returns the function that ends it. */
  start(node?: FieldNode): () => void {
    const token = {}
    this.running.set(token, node)
    this.isBusy.value = true
    return () => {
      if (this.running.delete(token)) this.recheck()
    }
  }

  /** Resolves when nothing is running for the fields that `concerns` accepts. */
  whenIdle(concerns: (node: FieldNode) => boolean): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        for (const node of this.running.values())
          if (!node || (node.isAttached && concerns(node))) return
        this.waiting.delete(check)
        resolve()
      }
      this.waiting.add(check)
      check()
    })
  }

  recheck(): void {
    this.isBusy.value = this.running.size > 0
    for (const check of this.waiting) check()
  }

  clear(): void {
    this.running.clear()
    this.recheck()
  }
}
