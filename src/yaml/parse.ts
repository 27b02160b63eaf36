import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  parseAllDocuments,
  type Alias,
  type CST,
  type Pair,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml'
import { atLine, InputError } from '../json/InputError'
import { roundingOf, shorten } from '../json/numbers'
import { isObject } from '../json/objects'
import { MAX_DEPTH } from '../json/parse'
import { lineAt, type Entry } from '../text/tree'
import { blockEntryEnd, blockScalarEnd } from './extent'
import { syntaxMessage } from './syntax-messages'
import { inheritedBy, type YamlNode, type YamlTree } from './tree'

/** A few lines of aliases can stand for billions of values. */
const MAX_REPEATED_VALUES = 200_000
/** Finding a line takes a pass over the text. */
const MAX_WARNINGS = 100

const endOf = (token: CST.SourceToken) => token.offset + token.source.length
const find = (tokens: CST.SourceToken[] = [], type: string) =>
  tokens.find((token) => token.type === type)

/** Reads one YAML document that JSON could hold. Throws at the first fault. */
export function parseYaml(text: string): YamlTree {
  const tree: YamlTree = { text, warnings: [], aliases: [] }
  const anchors = new Map<string, { node?: YamlNode; size: number }>()
  let values = 0
  let repeated = 0

  const at = (offset: number, message: string) =>
    atLine(lineAt(text, offset), `${message}.`)
  function fail(offset: number, message: string): never {
    throw new InputError(at(offset, message))
  }
  function warn(offset: number, message: string | undefined) {
    if (message && tree.warnings.length < MAX_WARNINGS)
      tree.warnings.push(at(offset, message))
  }

  function refuseTag(tokens: CST.SourceToken[] | undefined) {
    const tag = find(tokens, 'tag')
    if (tag) fail(tag.offset, `the form cannot carry the tag ${tag.source}`)
  }

  /** Text copied from a web page often has such spaces where its indentation was. */
  function checkSpaces({ type, source, range }: Scalar.Parsed) {
    if (type === 'PLAIN' && /^[^\S \t\n]|^[^\s:]*:\u00A0/.test(source))
      warn(
        range[0],
        'a no-break or other special space counts as text here. Retype it as an ordinary space',
      )
  }

  function scalarData({ value, source, range: [start] }: Scalar.Parsed) {
    if (typeof value === 'symbol') return source
    if (typeof value === 'object' && value !== null)
      fail(start, `${shorten(source)} is a date in YAML 1.1. Put it in quotes`)
    if (typeof value !== 'number' && typeof value !== 'bigint') return value
    const number = Number(value)
    if (!Number.isFinite(number))
      fail(start, `the form cannot hold the number ${shorten(source)}`)
    const isDecimal = typeof value === 'number' && !source.includes(':')
    warn(start, roundingOf(number, isDecimal ? source : String(value)))
    return number
  }

  function readAlias({ source, range: [start, end] }: Alias.Parsed): YamlNode {
    const { node: target, size } =
      anchors.get(source) ??
      fail(
        start,
        `*${source} has no &${source} above it. If it is text, put it in quotes`,
      )
    if (!target) fail(start, `*${source} stands inside the value that it names`)
    values += size
    if ((repeated += size) > MAX_REPEATED_VALUES)
      fail(start, 'the aliases repeat more than 200,000 values')
    const { data } = target
    tree.aliases.push({ start, name: source, target })
    return {
      kind: 'leaf',
      style: 'alias',
      start,
      end,
      head: start,
      data,
      entries: [],
    }
  }

  function readKey({ key, srcToken }: Pair<ParsedNode, unknown>, near: number) {
    const explicit = find(srcToken?.start, 'explicit-key-ind')
    if (explicit)
      fail(explicit.offset, 'the form cannot carry a key that starts with “?”')
    refuseTag(srcToken?.start)
    if (!isScalar(key) || (key.type === 'PLAIN' && !key.source))
      fail(
        key?.range[0] ?? near,
        'a key must be text. If this is text, put it in quotes',
      )
    const [start, end] = key.range
    checkSpaces(key)
    if (key.anchor) fail(start, 'the form cannot carry an anchor on a key')
    const isMerge = key.type === 'PLAIN' && key.source === '<<'
    if (typeof key.value !== 'string' && !isMerge)
      warn(
        start,
        `the key ${shorten(key.source)} is not text, and the form reads it as “${shorten(key.source)}”`,
      )
    return { key: { start, end, name: key.source }, isMerge }
  }

  function readMap(map: YAMLMap.Parsed, node: YamlNode, depth: number) {
    const names = new Set<string>()
    for (const pair of map.items) {
      const { key, isMerge } = readKey(pair, node.start)
      if (names.size === names.add(key.name).size)
        fail(key.start, `“${key.name}” is given twice`)
      const tokens = pair.srcToken?.sep
      const colon = find(tokens, 'map-value-ind')
      const head = colon ? endOf(colon) : key.end
      const value = read(pair.value, tokens, head, depth + 1)
      const entry = { start: key.start, end: value.end, key, value }
      if (isMerge && ![value.data].flat().every(isObject))
        fail(key.start, '<< must be given a map or a list of maps')
      if (isMerge) node.merge = entry
      node.entries.push(entry)
    }
    const inherited = Object.entries(inheritedBy(node))
    node.data = Object.fromEntries(
      node.entries.flatMap((entry) =>
        entry === node.merge
          ? inherited.filter(([name]) => !names.has(name))
          : [[entry.key?.name, entry.value.data]],
      ),
    )
  }

  function readList(list: YAMLSeq.Parsed, node: YamlNode, depth: number) {
    const { items } = list.srcToken as CST.BlockSequence | CST.FlowCollection
    const sources = items.filter(
      ({ start }) => list.flow || find(start, 'seq-item-ind'),
    )
    node.entries = list.items.map((item, i): Entry<YamlNode> => {
      const tokens = sources[i].start
      const dash = find(tokens, 'seq-item-ind')
      const start = (dash ?? find(tokens, 'anchor'))?.offset ?? item.range[0]
      const value = read(item, tokens, dash ? start + 1 : start, depth + 1)
      return { start, end: value.end, value }
    })
    node.data = node.entries.map(({ value }) => value.data)
  }

  /** `tokens` stand before the value, and `head` is the end of its colon or dash. */
  function read(
    source: ParsedNode | null,
    tokens: CST.SourceToken[] | undefined,
    head: number,
    depth: number,
  ): YamlNode {
    refuseTag(tokens)
    const anchorToken = find(tokens, 'anchor')
    if (anchorToken) head = endOf(anchorToken)
    if (isAlias(source)) return { ...readAlias(source), head }
    const [start, end] =
      source && source.range[0] < source.range[1] ? source.range : [head, head]
    if (source?.tag)
      fail(
        start,
        `the form cannot carry the tag ${source.tag.replace('tag:yaml.org,2002:', '!!')}`,
      )
    if (depth > MAX_DEPTH)
      fail(start, `the YAML is nested deeper than ${MAX_DEPTH} levels`)

    const node: YamlNode = {
      kind: 'leaf',
      style: 'PLAIN',
      start,
      end,
      head,
      data: null,
      entries: [],
    }
    const anchor: { node?: YamlNode; size: number } = { size: -values++ }
    if (source?.anchor) anchors.set(source.anchor, anchor)
    if (isScalar(source)) {
      checkSpaces(source)
      node.data = scalarData(source)
      node.style = source.type ?? 'PLAIN'
      if (node.style.startsWith('BLOCK')) node.end = blockScalarEnd(text, node)
    } else if (source) {
      if (isMap(source)) readMap(source, node, depth)
      else if (isSeq(source)) readList(source, node, depth)
      node.style = source.flow ? 'flow' : 'block'
      // The map in `[a: 1]` has no braces to edit between, so it is replaced whole.
      if (source.srcToken) node.kind = isMap(source) ? 'map' : 'list'
      if (!source.flow) {
        for (const entry of node.entries) entry.end = blockEntryEnd(text, entry)
        node.start = node.entries[0].start
        node.end = node.entries[node.entries.length - 1].end
      }
    }
    Object.assign(anchor, { node, size: anchor.size + values })
    return node
  }

  const documents = parseAllDocuments(text, {
    keepSourceTokens: true,
    intAsBigInt: true,
    prettyErrors: false,
    // The library's own check takes quadratic time.
    uniqueKeys: false,
  })
  const [first, second] = documents
  const [error] = 'empty' in documents ? documents.errors : first.errors
  if (error) fail(error.pos[0], syntaxMessage(error))
  if (second)
    fail(
      second.range[0],
      'a second document starts here, and the form edits one. Give each a file of its own',
    )
  const root = first?.contents
  if (root && (root.range[0] < root.range[1] || root.tag))
    tree.root = read(root, undefined, root.range[0], 1)
  return tree
}
