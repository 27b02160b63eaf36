import type { JsonObject } from '../json'
import { cached } from '../memo'
import { toInputText } from '../values/dates'
import type { Issue } from './issues'

/** The form's locale, then its language, for a tag that `Intl` does not know. */
type Locales = [wanted: string, fallback: string]

const numberFormats = new Map<string, Intl.NumberFormat>()

/** `Intl` throws on a tag that is not well formed. */
function inLocale<T>(locales: Locales, make: (locales: string[]) => T): T {
  try {
    return make(locales)
  } catch {
    return make(locales.slice(1))
  }
}

/** Without grouping, as a number box shows it: a year is not "2,024". */
function numberText(number: number, locales: Locales): string {
  // Starting Intl takes milliseconds, which the default locale can spare. It would write out all of 1e308.
  if (locales[0] === 'en' || /e[+-]\d\d/.test(`${number}`)) return `${number}`
  return cached(numberFormats, `${locales}`, () =>
    inLocale(
      locales,
      (tags) =>
        new Intl.NumberFormat(tags, {
          useGrouping: false,
          maximumSignificantDigits: 21,
        }),
    ),
  ).format(number)
}

const DAY = { year: 'numeric', month: '2-digit', day: '2-digit' } as const
const CLOCK = { hour: '2-digit', minute: '2-digit' } as const
const ZONE = /(z|[+-]\d\d(:?\d\d)?)$/i

const timeOn1970 = (time: string): number => +new Date(`1970-01-01T${time}`)

/** A limit on a date or a time, as the field's control would show it. */
function dateText(limit: string, locales: Locales, valueZone?: string): string {
  const [date, time, dateTime] = (['date', 'time', 'datetime'] as const).map(
    (moment) => toInputText(moment, limit),
  )
  const clock = time ?? dateTime
  if (!date && !clock) return limit
  const isZoned = !!clock && ZONE.test(limit)
  // On a server the zone is not the reader's, so it is named.
  const namesZone = !!dateTime && isZoned && typeof window === 'undefined'
  const moment = new Date(
    namesZone
      ? dateTime
      : !time
        ? `${dateTime ?? `${date}T00:00`}Z`
        : // A time is shown in the zone that it is stored in.
          isZoned && valueZone
          ? timeOn1970(limit) - timeOn1970(`00:00${valueZone}`)
          : timeOn1970(`${time}Z`),
  )
  if (Number.isNaN(+moment)) return limit
  return inLocale(locales, (tags) =>
    moment.toLocaleString(tags, {
      calendar: 'gregory',
      ...(!time && DAY),
      ...(clock && CLOCK),
      ...(moment.getUTCSeconds() > 0 && { second: '2-digit' }),
      ...(namesZone ? { timeZoneName: 'short' } : { timeZone: 'UTC' }),
    }),
  )
}

/** An issue's parameters, with numbers and dates written as the reader writes them. */
export function localParams(
  { keyword, params, format }: Issue,
  locales: Locales,
): JsonObject {
  const shown = { ...params }
  for (const [name, value] of Object.entries(params))
    if (typeof value === 'number') shown[name] = numberText(value, locales)
  if (keyword.startsWith('format') && typeof params.limit === 'string')
    shown.limit = dateText(params.limit, locales, format?.zone)
  return shown
}
