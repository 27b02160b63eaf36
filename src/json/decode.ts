import { atLine, InputError } from './InputError'

/** A document starts with an ASCII character, so a zero byte gives away UTF-16 that has no byte-order mark. */
function detectEncoding([a, b, c, d]: Uint8Array): string {
  const marked = a === 0xff && b === 0xfe
  if ((a === 0 && b === 0) || ((marked || b === 0) && c === 0 && d === 0))
    throw new InputError('It is UTF-32 or not text. Save it as UTF-8.')
  if (marked || b === 0) return 'utf-16le'
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8'
}

/** The line of the first byte that does not fit the encoding. */
function lineOfBadByte(bytes: Uint8Array, encoding: string): number {
  const decodeUpTo = (end: number) =>
    new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, end), {
      stream: true,
    })
  let good = 0
  for (let bad = bytes.length; bad - good > 1;) {
    const middle = (good + bad) >> 1
    try {
      decodeUpTo(middle)
      good = middle
    } catch {
      bad = middle
    }
  }
  return decodeUpTo(good).split(/\r\n?|\n/).length
}

/** UTF-8 or UTF-16 as text, without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true })
      .decode(bytes)
      .replace(/^\uFEFF+/, '')
  } catch {
    // Code pages cannot be told apart, and a wrong guess would change the data.
    const message = `the text is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`
    throw new InputError(atLine(lineOfBadByte(bytes, encoding), message))
  }
}
