import { isObject } from '../json/objects'
import { columnAt, kindOf } from '../text/tree'
import { blockScalar, inlineScalar } from './scalars'
import type { YamlNode, YamlTree } from './tree'

/** How new parts are laid out. */
export interface Layout {
  /** How far a map, and a list, stand in from their key. */
  map: number
  list: number
  allowsBlockText: boolean
}

/** Follows the first nested map and list of the document. */
export function layoutOf({ text, root }: YamlTree): Layout {
  const found: Partial<Record<YamlNode['kind'], number>> = {}
  function visit(node: YamlNode) {
    for (const { key, value } of node.entries) {
      if (found.map !== undefined && found.list !== undefined) return
      if (value.style !== 'block') continue
      if (key)
        found[value.kind] ??=
          columnAt(text, value.start) - columnAt(text, key.start)
      visit(value)
    }
  }
  if (root) visit(root)
  const map = found.map ?? (found.list || 2)
  return { map, list: found.list ?? map, allowsBlockText: true }
}

export const newLine = (column: number) => `\n${' '.repeat(column)}`

export const isFilled = (value: unknown): value is object =>
  kindOf(value) !== 'leaf' && Object.keys(value as object).length > 0

export function flowEntry(key: string | undefined, value: unknown): string {
  if (key === undefined) return flowValue(value)
  return `${inlineScalar(key, { isKey: true, isInFlow: true })}: ${flowValue(value)}`
}

export function flowValue(value: unknown, style?: YamlNode['style']): string {
  if (Array.isArray(value))
    return `[${value.map((row) => flowValue(row)).join(', ')}]`
  if (!isObject(value)) return inlineScalar(value, { style, isInFlow: true })
  const entries = Object.entries(value).map((entry) => flowEntry(...entry))
  return entries.length ? `{ ${entries.join(', ')} }` : '{}'
}

/** The entries of a map or list, the first without its indentation. */
export function blockEntries(value: object, column: number, layout: Layout) {
  return Object.entries(value)
    .map(([key, part]) =>
      blockEntry(Array.isArray(value) ? undefined : key, part, column, layout),
    )
    .join(newLine(column))
}

export function blockEntry(
  key: string | undefined,
  value: unknown,
  column: number,
  layout: Layout,
): string {
  const isRow = key === undefined
  const { inline, below } = blockValue(value, { column, isRow }, layout)
  if (!isRow) return `${inlineScalar(key, { isKey: true })}:${inline}${below}`
  return inline ? `-${inline}${below}` : `- ${below.trimStart()}`
}

/** What follows a colon or dash on its line, and what goes below. A comment fits between the two. */
export function blockValue(
  value: unknown,
  {
    column,
    isRow,
    style,
  }: { column: number; isRow: boolean; style?: YamlNode['style'] },
  layout: Layout,
): { inline: string; below: string } {
  const step = Array.isArray(value) ? layout.list : layout.map
  const inner = column + (isRow ? 2 : step)
  if (isFilled(value))
    return {
      inline: '',
      below: newLine(inner) + blockEntries(value, inner, layout),
    }
  const block = layout.allowsBlockText && blockScalar(value, style)
  if (!block) return { inline: ` ${inlineScalar(value, { style })}`, below: '' }
  const lines = block.lines.map((line) => (line ? newLine(inner) + line : '\n'))
  return { inline: ` ${block.header}`, below: lines.join('') }
}
