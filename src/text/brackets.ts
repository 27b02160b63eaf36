import { arrangeGaps, separatorOf, spliceParts, splitGap } from './gaps'
import { isInPlace, type Step } from './plan'
import { indentAt, type TextNode } from './tree'

export interface BracketSyntax {
  /** Matches each comment, comma and run of white space. */
  tokens: RegExp
  lineComment: string
  /** What follows a comma on one line. */
  space: string
  /** `indent` is there when the entry has a line of its own. */
  write(step: Step, indent?: string): string
}

/** Takes the comma out of a gap, with any comment between it and the entry before. */
function readGap(source: string, isLast: boolean, syntax: BracketSyntax) {
  let tokens: string[] = source.match(syntax.tokens) ?? []
  const comma = tokens.indexOf(',')
  const ahead =
    comma < 0 && isLast ? source : tokens.slice(0, Math.max(comma, 0)).join('')
  const beforeComma = ahead.includes('\n') ? '' : ahead.trimEnd()
  const rest = source.slice(beforeComma.length).match(syntax.tokens) ?? []
  tokens =
    rest
      .filter((token) => token !== ',')
      .join('')
      .match(syntax.tokens) ?? []
  return { ...splitGap(tokens), beforeComma, hasComma: comma >= 0 }
}

/** Rewrites a `{…}` or `[…]` that has entries, in JSON or in YAML's flow style. */
export function rewriteBrackets(
  text: string,
  node: TextNode,
  steps: Step[],
  syntax: BracketSyntax,
): string {
  const { entries } = node
  const ends = [node.start + 1, ...entries.map(({ end }) => end)]
  const starts = [...entries.map(({ start }) => start), node.end - 1]
  const between = (i: number) => text.slice(ends[i], starts[i])
  const last = entries.length - 1
  const isTall = between(last).includes('\n')
  const indent = isTall ? indentAt(text, starts[last]) : undefined
  if (isInPlace(node, steps))
    return spliceParts(text, node, entries, (i) =>
      syntax.write(steps[i], indent),
    )

  const gaps = ends.map((_, i) => readGap(between(i), i > last, syntax))
  const closing = gaps[last + 1]
  const leading = gaps.slice(0, -1)
  const inline = last > 0 ? gaps[last].space : syntax.space
  const { before, after } = arrangeGaps(leading, steps, {
    separator: indent === undefined ? inline : separatorOf(leading, indent),
    isMap: node.kind === 'map',
  })

  let result = text[node.start]
  let isInComment = false
  function addGap(gap: string) {
    if (!gap) return
    if (isInComment && !gap.startsWith('\n')) breakLine()
    // In YAML a comment needs a space before it.
    result +=
      gap.startsWith('#') && /\S/.test(result.at(-1) ?? '') ? ` ${gap}` : gap
    isInComment = !!gap
      .match(syntax.tokens)
      ?.at(-1)
      ?.startsWith(syntax.lineComment)
  }
  function breakLine() {
    result += `\n${indent ?? ' '.repeat(indentAt(text, node.start).length + 4)}`
    isInComment = false
  }
  function addCode(code: string) {
    if (isInComment) breakLine()
    result += code
  }

  addGap(gaps[0].tail)
  steps.forEach((step, i) => {
    const next = step.from === undefined ? undefined : gaps[step.from + 1]
    addGap(before[i])
    addCode(syntax.write(step, indent) + (next?.beforeComma ?? ''))
    if (i < steps.length - 1 || closing.hasComma) addCode(',')
    addGap(next?.tail ?? '')
  })
  addGap(after)
  const end = closing.space + closing.notes + closing.lead
  const isBare = result.length === 1 && !end.trim()
  if (!isBare) addGap(end)
  addCode(text[node.end - 1])
  return result
}
