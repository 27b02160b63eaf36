import { columnAt, lineEnd, type Span } from '../text/tree'

/** The end of a `|` or `>` text. Blank lines after it are its own only under `+`. */
export function blockScalarEnd(text: string, { start, end }: Span): number {
  const source = text.slice(start, end)
  if (/^[|>]\d?\+/.test(source)) return source.endsWith('\n') ? end - 1 : end
  return lineEnd(text, start + source.trimEnd().length)
}

/** An entry owns the rest of its last line, and the comments below that are indented under it. */
export function blockEntryEnd(text: string, entry: Span): number {
  const column = columnAt(text, entry.start)
  const comment = /(?:\n[ \t]*(?=\n))*\n( *)#[^\n]*/y
  let end = (comment.lastIndex = lineEnd(text, entry.end))
  while ((comment.exec(text)?.[1].length ?? 0) > column) end = comment.lastIndex
  return end
}
