import { shallowRef } from 'vue'
import type { FieldNode } from '../tree/FieldNode'
import type { FieldFilter } from './ErrorSource'

/** The checks and uploads that a verdict must wait for. */
export class PendingWork {
  readonly isBusy = shallowRef(false)
  private readonly running = new Map<object, FieldNode | undefined>()
  private readonly waiting = new Set<() => void>()

  /** Says whether some work is running. Without a field, it concerns the whole form. */
  set(work: object, isRunning: boolean, node?: FieldNode): void {
    if (isRunning) this.running.set(work, node)
    else if (!this.running.delete(work)) return
    this.isBusy.value = this.running.size > 0
    if (!isRunning) this.recheck()
  }

  isIdle(concerns: FieldFilter): boolean {
    for (const node of this.running.values())
      if (!node || (node.isAttached && concerns(node))) return false
    return true
  }

  whenIdle(concerns: FieldFilter): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (!this.isIdle(concerns)) return
        this.waiting.delete(check)
        resolve()
      }
      this.waiting.add(check)
      check()
    })
  }

  /** Work at a field that has since been removed holds nothing up. */
  recheck(): void {
    for (const check of this.waiting) check()
  }

  clear(): void {
    this.running.clear()
    this.isBusy.value = false
    this.recheck()
  }
}
