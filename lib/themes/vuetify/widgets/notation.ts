import type { Moment } from '../../../core/values/dates'

/** How a locale writes a moment in digits. */
interface Notation {
  /** Such as `dd.mm.yyyy`. */
  date: string
  isAmPm: boolean
}

const notations = new Map<string, Notation>()

/** Only the order and the separator are taken from `Intl`, so that `parseMoment` can read whatever is shown. */
function readNotation(locale: string): Notation {
  const parts = new Intl.DateTimeFormat(locale).formatToParts()
  const lead = parts.find(({ type }) => type !== 'literal')?.type
  const mark = /[-./]/.exec(parts.map(({ value }) => value).join(''))?.[0]
  const order =
    lead === 'day'
      ? 'dd mm yyyy'
      : lead === 'month'
        ? 'mm dd yyyy'
        : 'yyyy mm dd'
  const clock = new Intl.DateTimeFormat(locale, { hour: 'numeric' })
  return {
    date: order.replaceAll(' ', mark ?? '-'),
    // AM and PM are English words.
    isAmPm: /^en\b/.test(locale) && !!clock.resolvedOptions().hour12,
  }
}

export function notationOf(locale: string): Notation {
  if (!notations.has(locale)) notations.set(locale, readNotation(locale))
  return notations.get(locale)!
}

function writeDate(text: string, { date }: Notation): string {
  const [year, month, day] = text.split('-')
  return date.replace('yyyy', year).replace('mm', month).replace('dd', day)
}

function writeTime(text: string, { isAmPm }: Notation): string {
  const hour = parseInt(text)
  return isAmPm
    ? `${hour % 12 || 12}${text.slice(2)} ${hour < 12 ? 'AM' : 'PM'}`
    : text
}

/** The field's wall-clock text as the locale writes it. */
export function writeMoment(moment: Moment, text: string, locale: string) {
  if (!text) return ''
  const notation = notationOf(locale)
  if (moment === 'date') return writeDate(text, notation)
  if (moment === 'time') return writeTime(text, notation)
  const [date, time] = text.split('T')
  return `${writeDate(date, notation)} ${writeTime(time, notation)}`
}

/** What to type, for a placeholder. */
export function patternOf(moment: Moment, locale: string): string {
  const { date, isAmPm } = notationOf(locale)
  const time = isAmPm ? 'hh:mm AM' : 'hh:mm'
  return { date, time, datetime: `${date} ${time}` }[moment]
}
