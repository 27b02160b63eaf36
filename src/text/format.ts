import type { Parsed } from '../json/parse'

export const FORMAT_NAMES = ['json', 'yaml'] as const
export type FormatName = (typeof FORMAT_NAMES)[number]

/** A text that could be read. Its `data` is not to be changed. */
export interface Reading extends Parsed {
  text: string
  format: FormatName
  /** The same text with only those parts changed that `value` changes. */
  edit(value: unknown): Reading | Refusal
}

/** Why an edit was not written, and the ways to write it that the user may choose. */
export interface Refusal {
  reason: string
  choices: { label: string; result: Reading }[]
}

export const isRefusal = (result: Reading | Refusal): result is Refusal =>
  'reason' in result
