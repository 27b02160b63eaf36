import { own } from '../../json'
import { cached } from '../../memo'
import { createSchema, type Schema } from '../../schema/types'
import type { KeywordFailure } from '../failures'
import type { FormatDetails } from '../issues'
import type { Subject } from '../subject'

const probes = new Map<string, Schema>()

/** It has a scheme and a host, or is relative. A space in the host or at either end is a typo, not a matter of encoding. */
const ADDRESS =
  /^(?:[a-z][a-z\d+.-]*:\/\/[^\s/?#]+(?=[/?#]|$)|mailto:|[./#?]|[^\s:/]+\/)(?:.*\S)?$/i

/** Every character that an address must encode, as one that is encoded. */
const encoded = (address: string): string =>
  address.replace(/[^\w.~:/?#@!$&'()*+,;=%-]|%(?![\da-f]{2})/gi, '%20')

/** What helps to word the failure of `format`, or of a limit such as `formatMinimum`. */
export function formatDetails(
  subject: Subject,
  { keyword, params, path }: KeywordFailure,
  value: unknown,
): FormatDetails {
  const text = typeof value === 'string' ? value : ''
  if (keyword !== 'format')
    return { zone: /(z|[+-]\d\d:\d\d)$/i.exec(text)?.[0] }
  const format = `${params.format}`
  if (subject.isOwnFormat(format)) {
    const example = own(subject.shapeAt(path)?.keywords.examples, 0)
    return {
      isOwn: true,
      example: typeof example === 'string' ? example : undefined,
    }
  }
  const passes = (mended: string): boolean =>
    subject.matches(
      cached(probes, format, () => createSchema({ checks: { format } })),
      mended,
    )
  if (/^(date-)?time$/.test(format) && passes(`${text}Z`))
    return { lacks: 'zone' }
  const isAddress = /^(url|[ui]ri(-reference)?)$/.test(format)
  return isAddress && ADDRESS.test(text) && passes(encoded(text))
    ? { lacks: 'encoding' }
    : {}
}
