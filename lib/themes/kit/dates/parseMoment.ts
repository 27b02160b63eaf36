import { toInputText, wallClock, type Moment } from '../../../core/values/dates'

const DATE =
  /^(\d+)(?:[-./年] ?| )(\d\d?)(?:[-./月] ?| )(\d+)[.日]?(?:(?:,? |T)(.+))?$/
const TIME = /^(\d\d?)[:.](\d\d)(?:[:.](\d\d))?(?: ?([ap])\.?m\.?)?$/i

const pad = (digits: string | number): string => `${digits}`.padStart(2, '0')

/** Full-width and Arabic digits become plain ones, and direction marks go. */
const plain = (text: string): string =>
  text
    .normalize('NFKC')
    .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/\p{Bidi_C}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()

/** What leads a date that does not start with its year. A locale that writes the year first has no such dates. */
function leadOf(locale: string, format: string): string | undefined {
  const lead = /[YMD]/.exec(format.replace(/\[.*?]/g, ''))?.[0]
  if (lead === 'D' || lead === 'M') return lead === 'D' ? 'day' : 'month'
  return new Intl.DateTimeFormat(locale)
    .formatToParts()
    .find(({ type }) => type !== 'literal')?.type
}

function readTime(text = ''): string | undefined {
  const [, hour, minute, second = '00', half] = TIME.exec(text) ?? []
  if (!hour || (half && (+hour < 1 || +hour > 12))) return
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : hour
  return toInputText('time', `${pad(hours)}:${minute}:${second}`)
}

function readDate(parts: string[], lead?: string): string | undefined {
  const [first, second, third] = parts
  const ordered =
    first.length === 4
      ? parts
      : lead === 'day'
        ? [third, second, first]
        : lead === 'month' && [third, first, second]
  return ordered ? toInputText('date', ordered.map(pad).join('-')) : undefined
}

/** A picker's `Date` as the field's wall-clock text. */
export function textOfDate(moment: Moment, date: Date): string {
  const text = wallClock(date)
  return moment === 'datetime' ? text : text.split('T')[+(moment === 'time')]
}

/**
 * Typed text as the field's wall-clock text, or `undefined` unless it names exactly one moment.
 * Day and month are in the order of `format`, such as `DD.MM.YYYY`, or else of the locale.
 */
export function parseMoment(
  moment: Moment,
  typed: string,
  locale: string,
  format = '',
): string | undefined {
  const text = plain(typed)
  if (!text) return ''
  if (moment === 'time') return readTime(text)
  const match = DATE.exec(text)
  if (!match) return
  const date = readDate(match.slice(1, 4), leadOf(locale, format))
  if (moment === 'date') return match[4] ? undefined : date
  const time = readTime(match[4])
  return date && time && `${date}T${time}`
}
