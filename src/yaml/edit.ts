import type { JsonObject } from '../json/objects'
import { rewriteBrackets } from '../text/brackets'
import { isEqual, isEqualInOrder } from '../text/compare'
import { arrangeGaps, separatorOf, spliceParts, splitGap } from '../text/gaps'
import { isInPlace, planEntries, type Step } from '../text/plan'
import { columnAt, kindOf, lineEnd, type Entry, type Span } from '../text/tree'
import { inlineScalar } from './scalars'
import {
  inheritedBy,
  type AliasUse,
  type YamlNode,
  type YamlTree,
} from './tree'
import {
  blockEntries,
  blockEntry,
  blockValue,
  flowEntry,
  flowValue,
  isFilled,
  newLine,
  type Layout,
} from './write'

const TOKENS = /#[^\n]*|,|\s+/g

const holds = ({ start, end }: Span, offset: number) =>
  start <= offset && offset <= end

/**
 * Changes the text only where `value` differs, by splicing: the library's own printer
 * would respace and refold lines that the edit did not touch.
 * Aliases in `copied` are written out. Also tells which aliases name a value that changed.
 */
export function editYaml(
  { text, root, aliases }: YamlTree,
  value: unknown,
  layout: Layout,
  copied: AliasUse[] = [],
): { text: string; affected: AliasUse[] } {
  const isMove = isEqual(root?.data, value)
  const changed = new Set<YamlNode>()
  const dropped: Span[] = []
  const hasCopied = (span: Span) =>
    copied.some(({ start }) => holds(span, start))

  /** Also notes a node that is about to change. */
  function isKept(node: YamlNode, value: unknown): boolean {
    const isSame = isEqual(node.data, value)
    if (!isSame) changed.add(node)
    const isMoved =
      isMove && node.kind !== 'leaf' && !isEqualInOrder(node.data, value)
    return isSame && !isMoved && !hasCopied(node)
  }

  /** What a map must say itself. It keeps its `<<` unless that would bring back a removed key. */
  function ownPart(node: YamlNode, value: unknown): unknown {
    if (!node.merge || hasCopied(node.merge)) return value
    const inherited = inheritedBy(node)
    const map = value as JsonObject
    if (!Object.keys(inherited).every((key) => Object.hasOwn(map, key)))
      return value
    const written = new Set(node.entries.map(({ key }) => key?.name))
    const own = Object.entries(map).filter(
      ([key, part]) =>
        written.has(key) ||
        !isEqual(inherited[key], part) ||
        !Object.hasOwn(inherited, key),
    )
    own.splice(node.entries.indexOf(node.merge), 0, [
      '<<',
      node.merge.value.data,
    ])
    return Object.fromEntries(own)
  }

  function plan(node: YamlNode, value: unknown): Step[] {
    const steps = planEntries(node, ownPart(node, value), isMove)
    const kept = new Set(steps.map(({ from }) => from))
    for (const [i, entry] of node.entries.entries())
      if (!kept.has(i)) dropped.push(entry)
    return steps
  }

  /** An entry's text up to its value's head, with the key as it is now. */
  function headOf(
    { start, key, value }: Entry<YamlNode>,
    step: Step,
    isInFlow: boolean,
  ) {
    if (!key || key.name === step.key) return text.slice(start, value.head)
    const quotes = { '"': 'QUOTE_DOUBLE', "'": 'QUOTE_SINGLE' } as const
    const style = quotes[text[key.start] as keyof typeof quotes]
    const name = inlineScalar(step.key, { style, isInFlow, isKey: true })
    return name + text.slice(key.end, value.head)
  }

  function writeFlow(node: YamlNode, value: unknown): string {
    if (isKept(node, value)) return text.slice(node.start, node.end)
    if (node.kind === 'leaf' || node.kind !== kindOf(value)) {
      dropped.push(node)
      return flowValue(value, node.style)
    }
    if (node.entries.length === 0) {
      const inside = text.slice(node.start + 1, node.end - 1)
      const filled = flowValue(value)
      return filled[0] + (inside.trim() && `${inside} `) + filled.slice(1)
    }
    return rewriteBrackets(text, node, plan(node, value), {
      tokens: TOKENS,
      lineComment: '#',
      space: ' ',
      write(step) {
        if (step.from === undefined) {
          const style = node.entries[0].value.style
          return step.key === undefined
            ? flowValue(step.value, style)
            : flowEntry(step.key, step.value)
        }
        const entry = node.entries[step.from]
        const { head, start, end } = entry.value
        const written = writeFlow(entry.value, step.value)
        // `{ a }` and `{ a: }` have no value to replace.
        const colon = head === entry.key?.end ? ': ' : ' '
        const gap = start === end && written ? colon : text.slice(head, start)
        return headOf(entry, step, true) + gap + written
      },
    })
  }

  /** The text from `from` to the end of a block map or list. With no entries left, only its comments. */
  function writeBlock(node: YamlNode, value: unknown, from: number): string {
    const { entries } = node
    const steps = plan(node, value)
    const column = columnAt(text, node.start)
    const write = (step: Step) =>
      step.from === undefined
        ? blockEntry(step.key, step.value, column, layout)
        : headOf(entries[step.from], step, false) +
          writeAfterHead(entries[step.from], step.value)
    if (isInPlace(node, steps))
      return spliceParts(text, { start: from, end: node.end }, entries, (i) =>
        write(steps[i]),
      )

    const gaps = entries.map(({ start }, i) =>
      splitGap(
        text.slice(entries[i - 1]?.end ?? from, start).match(TOKENS) ?? [],
      ),
    )
    const { before, after } = arrangeGaps(gaps, steps, {
      separator: separatorOf(gaps, ' '.repeat(column)),
      isMap: node.kind === 'map',
    })
    const body = steps.map((step, i) => before[i] + write(step)).join('')
    return (
      gaps[0].tail +
      body +
      (after.startsWith('#') ? newLine(column) : '') +
      after
    )
  }

  /** An empty `[]` or `{}` is only how block style says “nothing”, so it is filled in block style. */
  const staysFlow = (node: YamlNode, value: unknown) =>
    node.style === 'flow' &&
    node.kind === kindOf(value) &&
    text.slice(node.start + 1, node.end - 1).trim() !== ''

  /** The text of a block entry after its colon or dash. */
  function writeAfterHead(entry: Entry<YamlNode>, value: unknown): string {
    const node = entry.value
    const gap = text.slice(node.head, node.start)
    const rest = text.slice(node.end, entry.end)
    if (isKept(node, value)) return text.slice(node.head, entry.end)
    if (staysFlow(node, value)) return gap + writeFlow(node, value) + rest
    if (node.style === 'block' && node.kind === kindOf(value)) {
      const empty = isFilled(value) ? '' : ` ${flowValue(value)}`
      return empty + writeBlock(node, value, node.head) + rest
    }

    dropped.push(node)
    const isRow = !entry.key
    const place = {
      column: columnAt(text, entry.start),
      isRow,
      style: node.style,
    }
    const header = /^[|>]\S*(.*)/.exec(
      text.slice(node.start, lineEnd(text, node.start)),
    )
    const comments = gap.trimEnd() + (header?.[1] ?? '') + rest
    // Comment lines below a `|` would become part of its text.
    const allowsBlockText =
      layout.allowsBlockText && (isFilled(value) || !comments.includes('\n'))
    const { inline, below } = blockValue(value, place, {
      ...layout,
      allowsBlockText,
    })
    if (inline && !below && node.kind === 'leaf' && gap && !header)
      return gap + inline.trimStart() + rest
    const isCompact =
      isRow && !inline && !comments && text[node.head - 1] === '-'
    return isCompact ? ` ${below.trimStart()}` : inline + comments + below
  }

  const fresh = () =>
    isFilled(value) ? blockEntries(value, 0, layout) : inlineScalar(value)

  function writeRoot(node: YamlNode): string {
    const [above, below] = [text.slice(0, node.start), text.slice(node.end)]
    if (isKept(node, value)) return text
    if (staysFlow(node, value)) return above + writeFlow(node, value) + below
    if (node.style === 'block' && node.kind === kindOf(value)) {
      const empty = isFilled(value) ? '' : flowValue(value)
      return above + empty + writeBlock(node, value, node.start) + below
    }
    if (value === undefined) return (above + below).trim() && above + below
    // Block style starts at the margin, so not on the line of a `---`.
    const margin = above.replace(/(^|\n) +$/, '$1').replace(/(?<=[^\n])$/, '\n')
    return (
      margin + fresh() + (/^ +#/.test(below) ? '\n' + below.trimStart() : below)
    )
  }

  function writeFirst(): string {
    if (value === undefined) return text
    const [, above, below = ''] =
      /^([^]*?)(^\.\.\.[^]*)?$(?![^])/m.exec(text) ?? []
    return `${above.replace(/(?<=[^\n])$/, '\n')}${fresh()}\n${below}`
  }

  return {
    text: root ? writeRoot(root) : writeFirst(),
    affected: aliases.filter(
      ({ target }) =>
        changed.has(target) ||
        dropped.some((span) => holds(span, target.start)),
    ),
  }
}
