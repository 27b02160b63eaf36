import { sameItems } from '../../../core/json'
import type { Signal } from '../../../utils/Signal'
import type { FieldPart, ResetCause } from './FieldPart'

const NONE: string[] = []

/** The errors on show at a field, and whether it is ready to show any. */
export class ErrorDisplay implements FieldPart {
  private shown = NONE
  private touched = false
  private visible?: boolean
  private checking = false

  constructor(private readonly signal: Signal) {}

  get messages(): string[] {
    return this.shown
  }

  /** The user has been here, so its own errors show. */
  get isTouched(): boolean {
    return this.touched
  }

  /** Whether errors show here and below, touched or not. `undefined` leaves it to the parent. */
  get visibility(): boolean | undefined {
    return this.visible
  }

  /** A slow check is running. */
  get isChecking(): boolean {
    return this.checking
  }

  show(messages = NONE): void {
    if (sameItems(messages, this.shown)) return
    this.shown = messages
    this.signal.notify()
  }

  touch(): void {
    this.touched = true
  }

  setVisibility(visibility: boolean | undefined): void {
    this.visible = visibility
  }

  setChecking(isChecking: boolean): void {
    if (isChecking === this.checking) return
    this.checking = isChecking
    this.signal.notify()
  }

  /** As if the user had never been here. */
  untouch(): void {
    this.touched = false
    this.visible = undefined
  }

  reset(cause: ResetCause): void {
    if (cause === 'removal') this.touched = false
    else if (cause !== 'lateCopy') {
      this.untouch()
      // An error on show stays current; any other field is new again.
      this.touched = this.shown.length > 0
    }
  }
}
