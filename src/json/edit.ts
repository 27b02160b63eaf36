import { parseTree, type Node } from 'jsonc-parser'
import { rewriteBrackets } from '../text/brackets'
import { isEqual, isEqualInOrder } from '../text/compare'
import { planEntries, type Step } from '../text/plan'
import { indentAt, kindOf, type Entry, type TextNode } from '../text/tree'
import { toJsonText, type JsonObject } from './objects'

const TOKENS = /\/\/[^\n]*|\/\*[^]*?\*\/|,|\s+/g

const spanOf = ({ offset, length }: Node) => ({
  start: offset,
  end: offset + length,
})

function toTextNode(node: Node, data: unknown): TextNode {
  const toEntry = (child: Node, index: number): Entry<TextNode> => {
    if (node.type === 'array') {
      const value = toTextNode(child, (data as unknown[])[index])
      return { ...spanOf(child), value }
    }
    const [name, value] = child.children ?? []
    const key = { ...spanOf(name), name: String(name.value) }
    const part = (data as JsonObject)[key.name]
    return { ...spanOf(child), key, value: toTextNode(value, part) }
  }
  let entries: Entry<TextNode>[] | undefined
  return {
    ...spanOf(node),
    kind: kindOf(data),
    data,
    // Made on demand: an edit looks into few nodes, and never into the first of a key given twice.
    get entries() {
      return (entries ??= node.children?.map(toEntry) ?? [])
    },
  }
}

/** Changes `text`, which holds `data`, only where `value` differs. */
export function editJson(text: string, data: unknown, value: unknown): string {
  const tree = parseTree(text, [], { allowTrailingComma: true })
  if (!tree || data === undefined)
    return text.replace(/(?<=[^\n])$/, '\n') + toJsonText(value)

  const root = toTextNode(tree, data)
  const isMove = isEqual(data, value)
  const isSame = isMove ? isEqualInOrder : isEqual
  const source = text.slice(root.start, root.end)
  const unit = /^[ \t]+(?=[^\s*])/m.exec(source)?.[0] ?? '  '
  const isMinified = /[:,]/.test(source) && !/\n|"\s*: |, /.test(source)
  const space = isMinified ? '' : ' '

  function fresh(value: unknown, indent?: string): string {
    if (isMinified) return JSON.stringify(value)
    const tall = JSON.stringify(value, null, unit)
    return indent === undefined
      ? tall.replace(/(,?)\n\s*/g, (_, comma) => (comma ? ', ' : ''))
      : tall.replaceAll('\n', `\n${indent}`)
  }

  function writeEntry(parent: TextNode, step: Step, indent?: string): string {
    const name = JSON.stringify(step.key)
    if (step.from === undefined)
      return (name ? `${name}:${space}` : '') + fresh(step.value, indent)
    const { key, value: node, start } = parent.entries[step.from]
    const head =
      key && key.name !== step.key
        ? name + text.slice(key.end, node.start)
        : text.slice(start, node.start)
    const own = indent === undefined ? indent : indentAt(text, start)
    return head + write(node, step.value, own)
  }

  function write(node: TextNode, value: unknown, indent?: string): string {
    const old = text.slice(node.start, node.end)
    if (isSame(node.data, value)) return old
    if (node.kind === 'leaf' || node.kind !== kindOf(value))
      return fresh(value, indent)
    if (node.entries.length === 0) {
      const comments = old.slice(1, -1).trimEnd()
      const own = comments ? indentAt(text, node.start) : indent
      const filled = fresh(value, own)
      if (!comments) return filled
      return old[0] + comments + (isMinified ? '\n' : '') + filled.slice(1)
    }
    return rewriteBrackets(text, node, planEntries(node, value, isMove), {
      tokens: TOKENS,
      lineComment: '//',
      space,
      write: (step, indent) => writeEntry(node, step, indent),
    })
  }

  const written =
    value === undefined ? '' : write(root, value, indentAt(text, root.start))
  const result = text.slice(0, root.start) + written + text.slice(root.end)
  return result.trim() ? result : ''
}
