import type { JsonObject } from '../json'

/** An error before it is put into words. */
export interface Issue {
  path: string
  keyword: string
  params: JsonObject
  /** Written by the schema or the app, and so never translated. */
  text?: string
}

export interface FormError {
  /** A JSON Pointer into the value. */
  path: string
  keyword: string
  message: string
  params: Record<string, unknown>
}

export interface Verdict {
  valid: boolean
  errors: FormError[]
}

/** One verdict from errors in order. An error said twice at one field is listed once. */
export function toVerdict(errors: FormError[]): Verdict {
  const seen = new Set<string>()
  const distinct = errors.filter(
    ({ path, message }) => seen.size < seen.add(`${path}\0${message}`).size,
  )
  return { valid: !distinct.length, errors: distinct }
}
