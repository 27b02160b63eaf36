import type { Editor } from './monaco'

/** Replaces only the part that differs, which keeps scroll position, folds and undo. */
export function replaceText(editor: Editor, next: string): void {
  const model = editor.getModel()
  if (!model) return
  const current = model.getValue()
  if (current === next) return

  const shorter = Math.min(current.length, next.length)
  let head = 0
  while (head < shorter && current[head] === next[head]) head++
  let tail = 0
  while (tail < shorter - head && current.at(-1 - tail) === next.at(-1 - tail))
    tail++

  // Whole lines, so that no edit splits a surrogate pair.
  const startLineNumber = model.getPositionAt(head).lineNumber
  const endLineNumber = model.getPositionAt(current.length - tail).lineNumber
  const range = {
    startLineNumber,
    startColumn: 1,
    endLineNumber,
    endColumn: model.getLineMaxColumn(endLineNumber),
  }
  const start = model.getOffsetAt({ lineNumber: startLineNumber, column: 1 })
  const end = start + model.getValueLengthInRange(range)
  const text = next.slice(start, next.length - (current.length - end))

  model.pushStackElement()
  model.pushEditOperations(null, [{ range, text }], () => null)
  model.pushStackElement()
}
