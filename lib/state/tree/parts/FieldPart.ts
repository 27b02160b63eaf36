/**
 * Why a field starts afresh:
 * - `newRecord`: its value is another record's now.
 * - `formReset`: the same, on `resetForm()`.
 * - `merge`: the app has merged data into the record.
 * - `removal`: the user has taken its value away.
 * - `lateCopy`: an equal value has arrived, which may be another record. What the page shows stays.
 */
export type ResetCause =
  'newRecord' | 'formReset' | 'merge' | 'removal' | 'lateCopy'

/** One kind of state at a field. It alone changes that state, tells the page of it, and knows what a reset drops. */
export interface FieldPart {
  reset(cause: ResetCause): void
}
