import type { Step } from './plan'
import type { Span } from './tree'

/** The text between two entries, by whom it belongs to. */
export interface Gap {
  /** The rest of the previous entry's line. */
  tail: string
  space: string
  /** Comments that stand apart, and stay in their place. */
  notes: string
  /** Comments right above the next entry, which move with it. */
  lead: string
}

const lineBreaks = (text: string) => text.split('\n').length - 1
const lastLine = (text: string) => text.slice(text.lastIndexOf('\n') + 1)

/** `tokens` are comments and runs of white space. */
export function splitGap(tokens: string[]): Gap {
  const isSpace = (token = '') => token.trim() === ''
  const firstBreak = tokens.findIndex((t) => isSpace(t) && t.includes('\n'))
  let tail = tokens.slice(0, Math.max(firstBreak, 0)).join('')
  const rest = tokens.slice(Math.max(firstBreak, 0))
  let space = isSpace(rest[0]) ? (rest.shift() ?? '') : ''
  if (firstBreak >= 0) {
    tail += space.slice(0, space.indexOf('\n'))
    space = space.slice(space.indexOf('\n'))
  }

  // A blank line or another indentation ends the lead.
  const indent = lastLine(
    rest.findLast((t) => isSpace(t) && lineBreaks(t)) ?? '',
  )
  let leadStart = firstBreak < 0 ? 0 : rest.length
  for (let i = rest.length - 1; i >= 0 && firstBreak >= 0; i--) {
    const before = rest[i - 1] ?? space
    if (isSpace(rest[i])) {
      if (lineBreaks(rest[i]) > 1) break
    } else if (isSpace(before) && lineBreaks(before)) {
      if (lastLine(before) !== indent) break
      leadStart = i
    }
  }
  const notes = rest.slice(0, leadStart).join('')
  return { tail, space, notes, lead: rest.slice(leadStart).join('') }
}

/** What stands before a new entry: a blank line too, if the others all have one. */
export function separatorOf(gaps: Gap[], indent: string): string {
  const isAiry =
    gaps.length > 1 && gaps.slice(1).every(({ space }) => lineBreaks(space) > 1)
  return `${isAiry ? '\n' : ''}\n${indent}`
}

/**
 * Deals out the gaps before the old entries to the new ones. A removed row takes its lead along.
 * A removed key leaves it, since it is often a heading or a setting that is commented out.
 */
export function arrangeGaps(
  gaps: Gap[],
  steps: Step[],
  { separator, isMap }: { separator: string; isMap: boolean },
) {
  const kept = new Set(steps.map(({ from }) => from))
  const places: string[] = []
  let left = ''
  const follow = (space: string, notes: string) => {
    if (left.trim())
      return (lineBreaks(space) ? left.trimEnd() + space : left) + notes
    const blankLines = Math.max(lineBreaks(left) - lineBreaks(space), 0)
    return (lineBreaks(space) ? '\n'.repeat(blankLines) : '') + space + notes
  }
  gaps.forEach(({ space, notes, lead }, i) => {
    const place = i === 0 ? separator : follow(space, notes)
    if (kept.has(i)) places.push(place)
    left = kept.has(i) ? '' : place + (isMap ? lead : '')
  })

  places.reverse()
  const opening = gaps[0].space + gaps[0].notes
  const before = steps.map(({ from }, i) => {
    const place =
      from === undefined ? separator : places.pop() + gaps[from].lead
    return i === 0 ? opening + place.trimStart() : place
  })
  const after = steps.length ? left : opening + left.trimStart()
  return { before, after: after.trimEnd() }
}

/** The text of `whole`, with each of `parts` written anew. */
export function spliceParts(
  text: string,
  whole: Span,
  parts: Span[],
  write: (index: number) => string,
): string {
  let result = ''
  let offset = whole.start
  parts.forEach(({ start, end }, i) => {
    result += text.slice(offset, start) + write(i)
    offset = end
  })
  return result + text.slice(offset, whole.end)
}
