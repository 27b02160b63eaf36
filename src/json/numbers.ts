const significantDigits = (number: string) =>
  number
    .replace(/e.*|\D/gi, '')
    .replace(/^0+/, '')
    .replace(/(?<!0)0+$/, '')

export const shorten = (written: string) =>
  written.length > 40 ? `${written.slice(0, 40)}…` : written

/** Says so if `value` is not the decimal number that was `written`. */
export const roundingOf = (value: number, written: string) =>
  significantDigits(written) === significantDigits(String(value))
    ? undefined
    : `${shorten(written)} cannot be held exactly, and becomes ${value}`
