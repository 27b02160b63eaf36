import { dayjs } from 'element-plus'
import type { Moment } from '../../../core/values/dates'
import { parseMoment, textOfDate } from '../../kit/dates/parseMoment'

export interface Notation {
  /** The form's locale, which orders day and month. */
  locale: string
  /** The picker's `format`, if the app gave one, and the language of its month names. */
  format?: string
  language?: string
}

/**
 * Typed text as the field's wall-clock text, or `undefined` unless it names exactly one moment.
 * Element's own reading turns 2024-02-31 into 2 March, and a German 05.03.2024 into 3 May.
 */
export function readMoment(
  moment: Moment,
  typed: string,
  { locale, format = '', language = 'en' }: Notation,
): string | undefined {
  // Like Element, fall back to Day.js's own language if the app has not loaded this one.
  const exact =
    format &&
    dayjs(typed.trim(), format, dayjs().locale(language).locale(), true)
  if (exact && exact.isValid()) return textOfDate(moment, exact.toDate())
  return parseMoment(moment, typed, locale, format)
}
