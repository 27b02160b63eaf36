import { InputError } from '../json/InputError'
import { isObject } from '../json/objects'
import { isFileTraits, type FileTraits } from '../text/file'
import { FORMAT_NAMES, type FormatName } from '../text/format'

export const DOCUMENT_NAMES = ['schema', 'uiSchema', 'value'] as const
export type DocumentName = (typeof DOCUMENT_NAMES)[number]

export const MODES = ['form', 'config'] as const
export type Mode = (typeof MODES)[number]

export interface SavedDocument {
  text: string
  /** What the form shows while `text` has a fault. */
  lastGood?: string
  /** Of `text` and of `lastGood`. Each is JSON where absent, as always in version 1. */
  format?: FormatName
  lastGoodFormat?: FormatName
  file?: FileTraits
  /** The form's value as JSON, while an edit waits to be written into `text`. */
  unwritten?: string
}

/** What a draft or a link holds. */
export interface SavedWork extends Partial<
  Record<DocumentName, SavedDocument>
> {
  /** The demo whose functions belong to it. */
  demo?: string
  locale?: string
  theme?: string
  mode?: Mode
}

export const damaged = () => new InputError('It is damaged or incomplete.')

/** Of links and drafts. Version 2 only adds optional keys, so version 1 is read as it is. */
export const VERSION = 2

export function checkVersion(found: unknown): void {
  if (found === 1 || found === VERSION) return
  throw typeof found === 'number' && found > VERSION
    ? new InputError('It was made by a newer version of the playground.')
    : damaged()
}

const isOptionalText = (value: unknown) =>
  value === undefined || typeof value === 'string'

const isOptionalChoice = (value: unknown, choices: readonly unknown[]) =>
  value === undefined || choices.includes(value)

const isOptionalDocument = (value: unknown) =>
  value === undefined ||
  (isObject(value) &&
    typeof value.text === 'string' &&
    [value.lastGood, value.unwritten].every(isOptionalText) &&
    isOptionalChoice(value.format, FORMAT_NAMES) &&
    isOptionalChoice(value.lastGoodFormat, FORMAT_NAMES) &&
    (value.file === undefined || isFileTraits(value.file)))

export const isSavedWork = (value: unknown): value is SavedWork =>
  isObject(value) &&
  [value.demo, value.locale, value.theme].every(isOptionalText) &&
  isOptionalChoice(value.mode, MODES) &&
  DOCUMENT_NAMES.every((name) => isOptionalDocument(value[name]))

export function parseStored(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw damaged()
  }
}
