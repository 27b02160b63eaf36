export interface Span {
  start: number
  end: number
}

/** A value, and where the text says it. */
export interface TextNode extends Span {
  kind: 'map' | 'list' | 'leaf'
  data: unknown
  entries: Entry<this>[]
}

/** A key with its value, or a row. */
export interface Entry<Node> extends Span {
  key?: Span & { name: string }
  value: Node
}

export const kindOf = (data: unknown): TextNode['kind'] => {
  if (typeof data !== 'object' || data === null) return 'leaf'
  return Array.isArray(data) ? 'list' : 'map'
}

const lineStart = (text: string, offset: number) =>
  offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end < 0 ? text.length : end
}

export const columnAt = (text: string, offset: number) =>
  offset - lineStart(text, offset)

/** The indentation of the line that holds `offset`. */
export const indentAt = (text: string, offset: number) =>
  /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? ''

export const lineAt = (text: string, offset: number) =>
  text.slice(0, offset).split('\n').length
