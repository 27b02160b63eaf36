import type { Ref } from 'vue'
import type { Verdict } from '../../core/validation/issues'
import type { OneOrMany } from '../../core/validation/options'

export interface FormContext<Value = unknown> {
  /** Checks everything and shows the errors. It never rejects over bad data or a bad schema. */
  doValidate(): Promise<Verdict>
  /** Another name for `doValidate`. */
  validate(): Promise<Verdict>
  /** The same for some fields and what is inside them. */
  validateField(paths: OneOrMany<string>): Promise<Verdict>
  /** Hides errors, of all fields if none is named. */
  clearValidate(paths?: OneOrMany<string>): void
  /** Draws a field if need be, opens its tab or step, and focuses it. */
  focus(path: string): Promise<void>
  /** A deep copy of the value. */
  getFormData<T = Value>(): T
  /** Replaces the value, or merges into it, and clears errors. */
  setFormData(data: unknown, options?: { merge?: boolean }): void
  /** The value through `serialize`. */
  getSubmitData<T = unknown>(): T
  /** Writes a payload's declared fields through `deserialize`. */
  setSubmitData(payload: unknown): void
  resetForm(): void
  /** Makes the current value the one that `resetForm` and `dirty` go by. */
  captureInitialData(): void
  /** Takes back the last edit, with all that followed from it. A run of typing in one field is one edit. */
  undo(): void
  redo(): void
  readonly canUndo: boolean
  readonly canRedo: boolean
  readonly dirty: boolean
  readonly validating: boolean
  /** An `onSubmit` has returned a promise that is pending. */
  readonly submitting: boolean
}

/** A template unwraps `ref({})` to its object, which then receives the members. */
export type ContextRef =
  | Ref<Partial<FormContext> | null | undefined>
  | ((context: FormContext) => void)
  | Partial<FormContext>
