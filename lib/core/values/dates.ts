import { isAbsent, isObject, own } from '../json'
import { isPattern, toRegExp } from '../schema/patterns'

export type Moment = 'date' | 'time' | 'datetime'

const DATE = /^(\d{4})-(\d\d)-(\d\d)$/
const TIME =
  /^((?:[01]\d|2[0-3]):[0-5]\d)(?::([0-5]\d)(\.\d+)?)?(z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?$/i

const pad = (number: number, length = 2): string =>
  `${number}`.padStart(length, '0')

function isDate(text: string): boolean {
  const date = new Date(`${text}T00:00Z`)
  return DATE.test(text) && text >= '0001' && !!date.toJSON()?.startsWith(text)
}

function splitTime(text: string) {
  const [, minutes, seconds = '00', , zone] = TIME.exec(text) ?? []
  return minutes
    ? { minutes, seconds, zone: zone as string | undefined }
    : undefined
}

function splitDateTime(text: string) {
  const [date, time] = [text.slice(0, 10), splitTime(text.slice(11))]
  return time && isDate(date) && /[t ]/i.test(text[10])
    ? { date, ...time }
    : undefined
}

/** As native inputs write it: without seconds when they are zero. */
const clock = (minutes: string, seconds: string): string =>
  seconds === '00' ? minutes : `${minutes}:${seconds}`

/** An instant as the local clock shows it: `2024-07-01T09:30`. */
export function wallClock(date: Date): string {
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`
  return `${day}T${clock(`${pad(date.getHours())}:${pad(date.getMinutes())}`, pad(date.getSeconds()))}`
}

function offsetOf(date: Date): string {
  const minutes = Math.round(-date.getTimezoneOffset())
  const size = Math.abs(minutes)
  return minutes
    ? `${minutes < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}`
    : 'Z'
}

const fullZone = (zone: string): string =>
  /z/i.test(zone)
    ? 'Z'
    : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}`

/** A stored value as a native input shows it, or `undefined` if it could not show it. */
function toLocalText(moment: Moment, stored: string): string | undefined {
  // A date is never read as an instant, so it cannot shift a day.
  if (moment === 'date') return isDate(stored) ? stored : undefined
  if (moment === 'time') {
    const time = splitTime(stored)
    return time && clock(time.minutes, time.seconds)
  }
  const parts = splitDateTime(stored)
  if (!parts) return
  const { date, minutes, seconds, zone } = parts
  if (!zone) return `${date}T${clock(minutes, seconds)}`
  const local = wallClock(
    new Date(`${date}T${minutes}:${seconds}${fullZone(zone)}`),
  )
  return splitDateTime(local) && local
}

/** One moment at each precision: `09:30:00Z`, `09:30Z`, `09:30:00.0Z`, and on to nanoseconds. */
function spellings(text: string): string[] {
  const [, minutes, seconds, zone] = /^(.*?\d\d:\d\d)(:\d\d)(.*)/.exec(text)!
  return [
    text,
    minutes + (seconds === ':00' ? '' : seconds) + zone,
    ...Array.from(
      { length: 9 },
      (_, index) => `${minutes}${seconds}.${pad(0, index + 1)}${zone}`,
    ),
  ]
}

/** The first way to write a moment that `pattern` accepts, or else the first. */
function firstAccepted(forms: string[], pattern: unknown): string {
  if (!isPattern(pattern)) return forms[0]
  const expression = toRegExp(pattern as string)
  return (
    forms.flatMap(spellings).find((form) => expression.test(form)) ?? forms[0]
  )
}

/**
 * A native input's text as it is stored. RFC 3339 needs seconds and a zone, which
 * inputs do not give. A time keeps the zone that it had; `zoned: false` adds none.
 * Where the schema's `pattern` refuses that, another zone or precision is tried.
 */
export function fromLocalText(
  moment: Moment,
  text: string,
  zoned: boolean,
  previous: unknown,
  pattern?: unknown,
): string {
  const before = typeof previous === 'string' ? previous : ''
  if (moment === 'time') {
    const time = splitTime(text)
    if (!time || time.zone) return text
    const zone = splitTime(before)?.zone ?? (zoned ? offsetOf(new Date()) : '')
    // A time is shown as it is stored, whatever its zone, so its digits must stay as typed.
    return firstAccepted(
      [zone, 'Z', ''].map((end) => `${time.minutes}:${time.seconds}${end}`),
      pattern,
    )
  }
  const parts = moment === 'datetime' && splitDateTime(text)
  if (!parts || parts.zone) return text
  const local = `${parts.date}T${parts.minutes}:${parts.seconds}`
  const instant = new Date(local)
  const utc = instant.toJSON().replace('.000', '')
  const withOffset = local + offsetOf(instant)
  // A skipped hour, or an old zone whose offset has seconds, cannot be written with that offset.
  const exact = +new Date(withOffset) === +instant ? withOffset : utc
  const usual = zoned || splitDateTime(before)?.zone ? exact : local
  return firstAccepted([usual, exact, utc, local], pattern)
}

/** The same for any value: nothing stored is an empty input. */
export const toInputText = (
  moment: Moment,
  stored: unknown,
): string | undefined =>
  isAbsent(stored) || stored === ''
    ? ''
    : typeof stored === 'string'
      ? toLocalText(moment, stored)
      : undefined

/** The texts for a range's two inputs, or `undefined` if they could not show all of it. */
export function rangeTexts(
  moment: Moment,
  range: unknown,
  keys: (string | number)[],
): string[] | undefined {
  const isPair = Array.isArray(range)
    ? range.length <= 2
    : isAbsent(range) || isObject(range)
  const texts = keys.map((key) => toInputText(moment, own(range, key)))
  return isPair && texts.length === 2 && !texts.includes(undefined)
    ? (texts as string[])
    : undefined
}
