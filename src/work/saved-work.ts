import { InputError } from '../json/InputError'
import { isObject } from '../json/objects'

export const DOCUMENT_NAMES = ['schema', 'uiSchema', 'value'] as const
export type DocumentName = (typeof DOCUMENT_NAMES)[number]

export interface SavedDocument {
  text: string
  /** What the form shows while `text` has a fault. */
  lastGood?: string
}

/** What a draft or a link holds. */
export interface SavedWork extends Partial<
  Record<DocumentName, SavedDocument>
> {
  /** The demo whose functions belong to it. */
  demo?: string
  locale?: string
}

export const damaged = () => new InputError('It is damaged or incomplete.')

export function checkVersion(found: unknown, known: number): void {
  if (found === known) return
  throw typeof found === 'number' && found > known
    ? new InputError('It was made by a newer version of the playground.')
    : damaged()
}

const isOptionalText = (value: unknown) =>
  value === undefined || typeof value === 'string'

const isOptionalDocument = (value: unknown) =>
  value === undefined ||
  (isObject(value) &&
    typeof value.text === 'string' &&
    isOptionalText(value.lastGood))

export const isSavedWork = (value: unknown): value is SavedWork =>
  isObject(value) &&
  [value.demo, value.locale].every(isOptionalText) &&
  DOCUMENT_NAMES.every((name) => isOptionalDocument(value[name]))

export function parseStored(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw damaged()
  }
}
