import { cached } from '../memo'

export type ParsedNumber =
  | { value: number | undefined; problem?: undefined }
  | { value?: undefined; problem: 'wantNumber' | 'numberTooLarge' }

const marks = new Map<string, string>()

function decimalMark(locale: string): string {
  // Starting Intl takes milliseconds, which the default locale can spare.
  if (locale === 'en') return '.'
  return cached(marks, locale, () => {
    try {
      const sample = new Intl.NumberFormat(locale, {
        numberingSystem: 'latn',
      }).format(1.5)
      return sample.includes(',') ? ',' : '.'
    } catch {
      return '.'
    }
  })
}

/** Full-width, Arabic and Thai digits and signs, as ASCII. Any space or apostrophe becomes a space. */
const toAscii = (text: string, mark: string): string =>
  text
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[٠-٩۰-۹๐-๙]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace(/[−–ー]/g, '-')
    .replace(/[\u200e\u200f\u061c]/g, '')
    .replace(/。/g, '.')
    .replace(/٫/g, mark)
    .trim()
    .replace(/^([+-])\s+/, '$1')
    .replace(/[\s'’٬]/g, ' ')

const GROUPED =
  /^[1-9]\d{0,2}(?:([ .,])\d{3})(?:\1\d{3})*$|^[1-9]\d?(?:,\d{2})+,\d{3}$/

/** Reads a number as people type it. What could mean two things is a problem, never a guess. */
export function parseNumber(text: string, locale: string): ParsedNumber {
  const mark = decimalMark(locale)
  const ascii = toAscii(text, mark)
  if (!ascii) return { value: undefined }
  const [, sign, digits, exponent = ''] =
    /^([+-]?)([\d .,]+)(e[+-]?\d+)?$/i.exec(ascii) ?? []
  const [whole, fraction = '', extra] = digits?.split(mark) ?? []
  const isWellFormed =
    digits !== undefined &&
    extra === undefined &&
    /^\d*$/.test(fraction) &&
    (/^\d+$/.test(whole || fraction) || GROUPED.test(whole))
  if (!isWellFormed) return { problem: 'wantNumber' }
  const value = Number(
    `${sign}${whole.replace(/\D/g, '') || 0}.${fraction}0${exponent}`,
  )
  // With an exponent the user asks for a magnitude, not for every digit.
  const isExact = exponent
    ? Number.isFinite(value) && (value !== 0 || !/[1-9]/.test(digits))
    : Math.abs(value) <= Number.MAX_SAFE_INTEGER
  return isExact ? { value: value || 0 } : { problem: 'numberTooLarge' }
}

/** Text that `parseNumber` reads back as the same number. */
export const formatNumber = (value: number, locale: string): string =>
  (Math.abs(value) > Number.MAX_SAFE_INTEGER
    ? value.toExponential()
    : `${value}`
  ).replace('.', decimalMark(locale))
