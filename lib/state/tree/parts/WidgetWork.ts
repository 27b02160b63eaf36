import { clone, deepEqual } from '../../../core/json'
import type { Signal } from '../../../utils/Signal'
import type { FieldPart, ResetCause } from './FieldPart'

interface Crash {
  widget: unknown
  value: unknown
  /** It was tried again at a keystroke, and threw again. The next try waits until the user has left. */
  waitsForBlur: boolean
}

/** What a field's widget has running, and whether it threw. */
export class WidgetWork implements FieldPart {
  private crash?: Crash
  private running?: Set<() => void>
  private mounts = 0

  constructor(private readonly signal: Signal) {}

  /** The app's widget or slot that threw while drawing this value. */
  get crashed(): unknown {
    return this.crash?.widget
  }

  /** Goes up to mount the widget anew, which ends its work. */
  get generation(): number {
    return this.mounts
  }

  markCrashed(widget: unknown, value: unknown, isTyping: boolean): void {
    this.crash = { widget, value: clone(value), waitsForBlur: isTyping }
    // It throws in the middle of a render, which cannot ask for the next one itself.
    queueMicrotask(() => this.signal.notify())
  }

  /** Gives a widget that threw another chance, on another value. */
  retry(value: unknown, isTyping: boolean): void {
    const { crash } = this
    if (
      !crash ||
      (isTyping && crash.waitsForBlur) ||
      deepEqual(crash.value, value)
    )
      return
    this.crash = undefined
    this.signal.notify()
  }

  /** Notes an upload or the like. `onEnd` runs when the returned function is called, or the work is aborted. */
  startWork(onEnd: () => void): () => void {
    const running = (this.running ??= new Set()).add(onEnd)
    return () => running.delete(onEnd) && onEnd()
  }

  abortWork(): void {
    if (!this.running?.size) return
    for (const onEnd of this.running) onEnd()
    this.running.clear()
    this.remount()
  }

  /** Drops whatever the widget keeps to itself, such as text that it could not read. */
  remount(): void {
    this.mounts++
    this.signal.notify()
  }

  /** An upload for the old value must not land in the new one. */
  reset(cause: ResetCause): void {
    if (cause !== 'lateCopy') this.abortWork()
  }
}
