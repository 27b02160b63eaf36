import type { JsonObject } from '../../json'
import type { Word } from '../../locales/en'
import type { FormatDetails } from '../issues'

/** Formats that have a sentence of their own, with an example unless the sentence has one. */
const WORDED = new Map<string, [Word, example?: string]>([
  ['email', ['wantEmail', 'name@example.com']],
  ['hostname', ['wantHostname', 'example.com']],
  ['uri', ['wantUrl']],
  ['url', ['wantUrl']],
  ['iri', ['wantUrl']],
  // A control shows a date that it cannot read as plain text, so these are written as they are stored.
  ['date', ['wantDate', '2024-05-17']],
  ['time', ['wantTime', '14:30:00Z']],
  ['iso-time', ['wantTime', '14:30:00']],
  ['date-time', ['wantDateTime', '2024-05-17T14:30:00Z']],
  ['iso-date-time', ['wantDateTime', '2024-05-17T14:30:00']],
  ['duration', ['wantDuration', 'P1DT2H30M']],
])

/** Formats whose name is the same in every language. `hex` and `regexp` are those of `rules`. */
const NAMED = new Map<string, [name: string, example: string]>([
  ['ipv4', ['IPv4', '192.0.2.1']],
  ['ipv6', ['IPv6', '2001:db8::1']],
  ['uuid', ['UUID', '123e4567-e89b-42d3-a456-426614174000']],
  ['uri-reference', ['URI', '/docs/start']],
  ['iri-reference', ['IRI', '/docs/start']],
  ['uri-template', ['URI Template', '/users/{id}']],
  ['json-pointer', ['JSON Pointer', '/items/0']],
  ['json-pointer-uri-fragment', ['JSON Pointer', '#/items/0']],
  ['relative-json-pointer', ['Relative JSON Pointer', '1/name']],
  ['regex', ['RegExp', '^[a-z]+$']],
  ['regexp', ['RegExp', '^[a-z]+$']],
  ['byte', ['Base64', 'SGVsbG8=']],
  ['hex', ['Hex', '#1a2b3c']],
  ['int32', ['int32', '42']],
  ['int64', ['int64', '42']],
])

/** The word for a failed format, and its parameters. */
export function formatWording(
  format: string,
  { lacks, isOwn, example: ownExample }: FormatDetails = {},
): [Word, JsonObject?] {
  if (lacks) return [lacks === 'zone' ? 'wantZone' : 'wantEncoding']
  const [word, wordedExample] = WORDED.get(format.replace(/^idn-/, '')) ?? []
  const [name = format, namedExample] = NAMED.get(format) ?? []
  const example = isOwn ? ownExample : (wordedExample ?? namedExample)
  return word === 'wantUrl' ? [word] : [word ?? 'wantFormat', { name, example }]
}
