import type { Form } from '../Form'

const isTextBox = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches(
    'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range],[type=file],[type=color],[readonly])',
  )

function directionOf({
  key,
  code,
  ctrlKey,
  metaKey,
  shiftKey,
  altKey,
}: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(ctrlKey || metaKey) || altKey) return
  // The code serves keyboards that have no Latin letters.
  const letter = /^[a-z]$/i.test(key)
    ? key.toUpperCase()
    : code?.replace('Key', '')
  if (letter === 'Z') return shiftKey ? 'redo' : 'undo'
  if (letter === 'Y' && ctrlKey) return 'redo'
}

/** Ctrl+Z undoes, and Ctrl+Shift+Z or Ctrl+Y redoes. A text box keeps those keys for its own text. */
export function handleUndoKeys(
  event: KeyboardEvent,
  { env, editor, focus }: Form,
): void {
  const direction = directionOf(event)
  const { disabled, readonly } = env.settings
  if (
    !direction ||
    disabled ||
    readonly ||
    event.defaultPrevented ||
    isTextBox(event.target)
  )
    return
  event.preventDefault()
  const edited = editor.travel(direction)
  if (edited) void focus.show(edited)
}
