import { clone, deepEqual, type JsonObject } from '../../../core/json'
import type { Word } from '../../../core/locales/en'
import type { Signal } from '../../../utils/Signal'
import type { FieldPart, ResetCause } from './FieldPart'

/** What is in a control, where the value alone would not give it back: `1.50`, or half a range. */
export interface Draft {
  shown: unknown
  /** Why it could not become a value. */
  problem?: Word
  params?: JsonObject
  /** The widget that it was typed in, which stays while the user types. */
  widget?: string
  /** The field had a button to remove a misfit, which stays for the same reason. */
  wasMisfit?: boolean
  locale?: string
}

/** What the user has typed at a field and the value does not hold. */
export class TypedInput implements FieldPart {
  private kept?: Draft
  /** The value that the draft stands for. */
  private meant: unknown
  private isCurrent = false
  private takenKey?: string

  constructor(private readonly signal: Signal) {}

  get draft(): Readonly<Draft> | undefined {
    return this.isCurrent ? this.kept : undefined
  }

  /** The taken key that the user last tried to rename the field to. */
  get refusedKey(): string | undefined {
    return this.takenKey
  }

  /** An edit has left `value` in the field, and `draft` in its control. */
  edited(draft: Draft | undefined, value: unknown): void {
    if (draft ?? this.kept ?? this.takenKey !== undefined) this.signal.notify()
    this.kept = draft
    this.meant = draft && clone(value)
    this.isCurrent = true
    this.takenKey = undefined
  }

  /** The widget itself has found input that is no value, or no longer does. */
  reportProblem(problem: Word | undefined, value: unknown): void {
    this.kept = { shown: undefined, ...this.draft, problem }
    this.meant = clone(value)
    this.isCurrent = true
  }

  refuseKey(key: string | undefined): void {
    this.takenKey = key
    this.signal.notify()
  }

  /** A draft only shows while the field holds what it stands for. A number's text returns with that number. */
  followValue(value: unknown): void {
    if (!this.kept || this.isCurrent === deepEqual(this.meant, value)) return
    this.isCurrent = !this.isCurrent
    if (typeof this.meant !== 'number') this.kept = undefined
    this.signal.notify()
  }

  dropDraft(): void {
    if (!this.kept) return
    this.kept = undefined
    this.signal.notify()
  }

  reset(cause: ResetCause): void {
    if (cause !== 'lateCopy') this.edited(undefined, undefined)
    else if (this.kept?.problem) this.dropDraft()
  }
}
