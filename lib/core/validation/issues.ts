import type { JsonObject } from '../json'

/** What the words for a failed format, or for a limit on a date, depend on. */
export interface FormatDetails {
  /** The one thing that keeps the value from passing. */
  lacks?: 'zone' | 'encoding'
  /** The format is the app's, so no built-in example is sure to fit it. */
  isOwn?: boolean
  example?: string
  /** The zone that a time is stored in, such as `+02:00`. Its control shows that clock. */
  zone?: string
}

/** An error before it is put into words. */
export interface Issue {
  path: string
  keyword: string
  params: JsonObject
  /** Written by the schema or the app, and so never translated. */
  text?: string
  /** The keyword is the app's, so its name says nothing about its words. */
  isOwnKeyword?: boolean
  format?: FormatDetails
}

/** The key that is missing or forbidden, if that is what an issue is about. */
export const keyNamedBy = ({ params }: Issue): string | undefined =>
  (params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty ??
    params.propertyName) as string | undefined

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
