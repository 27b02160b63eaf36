import { stringify } from 'yaml'
import type { YamlNode } from './tree'

/** What only double quotes can hold, line feeds apart. */
const UNPRINTABLE = /[^\P{Cc}\n]|[\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/u

const doubleQuoted = (text: string) =>
  JSON.stringify(text).replace(
    new RegExp(UNPRINTABLE, 'gu'),
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

interface Place {
  /** The style of what stood there. */
  style?: YamlNode['style']
  isInFlow?: boolean
  isKey?: boolean
}

function canBePlain(text: string, { isInFlow, isKey }: Place): boolean {
  if (/^(<<|=)$/.test(text) || (isInFlow && /[,[\]{}]/.test(text))) return false
  // Many programs still read YAML 1.1, where a bare `no` is false and `22:22` a number.
  const compat = isKey ? null : 'yaml-1.1'
  return stringify(text, { compat, lineWidth: 0 }) === `${text}\n`
}

/** A scalar on one line, quoted as before where that can hold it. */
export function inlineScalar(value: unknown, place: Place = {}): string {
  if (typeof value !== 'string') return JSON.stringify(value)
  const needsEscapes = value.includes('\n') || UNPRINTABLE.test(value)
  if (needsEscapes || place.style === 'QUOTE_DOUBLE') return doubleQuoted(value)
  if (place.style === 'QUOTE_SINGLE') return `'${value.replaceAll("'", "''")}'`
  return canBePlain(value, place) ? value : doubleQuoted(value)
}

/** A text as `|` or `>` and its lines, if it reads better so and needs no indicator that depends on what is around it. */
export function blockScalar(value: unknown, style?: YamlNode['style']) {
  if (typeof value !== 'string' || UNPRINTABLE.test(value.replaceAll('\t', '')))
    return
  const wasBlock = style === 'BLOCK_LITERAL' || style === 'BLOCK_FOLDED'
  if (!wasBlock && (!value.includes('\n') || style === 'QUOTE_DOUBLE')) return
  const isFolded = style === 'BLOCK_FOLDED'
  const [first, ...lines] = stringify([value], {
    defaultStringType: isFolded ? 'BLOCK_FOLDED' : 'BLOCK_LITERAL',
    blockQuote: isFolded ? 'folded' : 'literal',
  }).split('\n')
  if (!/^- [|>]-?$/.test(first)) return
  const body = lines.slice(0, -1).map((line) => line.slice(2))
  return { header: first.slice(2), lines: body }
}
