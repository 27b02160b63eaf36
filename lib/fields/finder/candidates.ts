import { titleOf } from '../../core/CompiledSchema'
import { isContainer, toText, type Key } from '../../core/json'
import { cached } from '../../core/memo'
import type { FormEnv } from '../../state/tree/FormEnv'
import { labelOfKey } from '../../state/tree/paths'
import { isSecret } from '../../state/tree/secrets'
import type { SchemaCursor } from '../../state/uiSchema/SchemaCursor'
import type { FinderResult } from '../../themes/contract'

const MAX_VALUE = 80
const MAX_DESCRIPTION = 200

/** A field that can be found, with its texts as they are compared. */
export interface Candidate {
  key: string
  /** Its key and title. */
  names: string
  /** The keys on the way to it. */
  place: string
  value: string
  description: string
  /** Orders equal matches: lower comes first. */
  rank: number
  toResult(): FinderResult
}

/** Case and accents are ignored. */
const normalized = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()

const descriptions = new WeakMap<object, string>()

function descriptionOf({ ui, shape: { keywords } }: SchemaCursor): string {
  const text =
    ui.description ?? keywords.description ?? keywords.markdownDescription
  return typeof text === 'string' ? text : ''
}

/** The start of a description, without the commonest marks of Markdown. */
const plainStart = (text: string): string =>
  text
    .slice(0, 2 * MAX_DESCRIPTION)
    .replace(/!?\[([^\]]*)\]\([^)]*\)?/g, '$1')
    .replace(/`|\*\*/g, '')
    .replace(/\s+/g, ' ')
    .slice(0, MAX_DESCRIPTION)

export interface Place {
  target: string
  key: Key
  /** The keys above it, in words. */
  above: string
  value: unknown
  depth: number
}

export function candidateAt(
  cursor: SchemaCursor,
  { target, key, above, value, depth }: Place,
  env: FormEnv,
): Candidate {
  const { ui, shape } = cursor
  const name = typeof key === 'number' ? '' : key
  const title = name && (ui.title ?? titleOf(shape.keywords))
  const isShown =
    value !== undefined &&
    !isContainer(value) &&
    !isSecret(shape, ui) &&
    !`${value}`.startsWith('data:')
  const text = isShown ? toText(value) : ''
  const deprecated = shape.keywords.deprecated === true
  return {
    key: name,
    names: normalized(title ? `${name} ${title}` : name),
    place: above.toLowerCase(),
    value: text && normalized(text),
    description: cached(descriptions, ui.description ? ui : shape, () =>
      normalized(descriptionOf(cursor)),
    ),
    rank: depth + (value === undefined ? 0.5 : 0) + (deprecated ? 10 : 0),
    toResult() {
      const label =
        title || (name ? labelOfKey(name, env) : `${Number(key) + 1}`)
      const place = [above, name !== label && name].filter(Boolean).join(' › ')
      return {
        target,
        label,
        place: place || undefined,
        value: text.slice(0, MAX_VALUE) || undefined,
        description: plainStart(descriptionOf(cursor)) || undefined,
        deprecated,
      }
    },
  }
}

/** How well one word matches: lower is better. */
function distance(
  { names, value, place, description }: Candidate,
  word: string,
): number {
  const at = names.indexOf(word)
  if (at === 0) return (names[word.length] ?? ' ') === ' ' ? 0 : 1
  if (at > 0) return 2
  if (value.includes(word)) return 3
  if (description.includes(word)) return 5
  return place.includes(word) ? 6 : Infinity
}

/** The candidates that match every word of a query, best first. */
export function matching(
  candidates: readonly Candidate[],
  query: string,
): Candidate[] {
  const words = normalized(query).split(/\s+/).filter(Boolean)
  const found: { candidate: Candidate; score: number }[] = []
  for (const candidate of candidates) {
    const distances = words.map((word) => distance(candidate, word))
    // The way to a field narrows a search down, but does not find the field by itself.
    if (words.length && distances.every((one) => one >= 6)) continue
    const score =
      candidate.key === query
        ? -1
        : distances.reduce((sum, one) => sum + one, 0)
    if (score < Infinity) found.push({ candidate, score })
  }
  return found
    .sort((a, b) => a.score - b.score || a.candidate.rank - b.candidate.rank)
    .map(({ candidate }) => candidate)
}
