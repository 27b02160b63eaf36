import { toText, type JsonObject } from '../json'
import type { Words } from './en'

export interface LimitError {
  keyword: string
  params: JsonObject
  message: string
}

export interface Language {
  /** As ajv-i18n names it. */
  code: string
  words: Words
  /** Writes the `message` of errors about lengths, item counts and `multipleOf`. */
  localize(errors: LimitError[]): void
  /** By keyword, the sentences to use where those of `localize` are wrong. */
  corrections?: Record<string, string>
}

/** Fills in `{name}`. What has no parameter stays as written. */
export const format = (text: string, params?: JsonObject): string =>
  params
    ? text.replace(/\{(\w+)\}/g, (whole, name: string) =>
        Object.hasOwn(params, name) ? toText(params[name]) : whole,
      )
    : text
