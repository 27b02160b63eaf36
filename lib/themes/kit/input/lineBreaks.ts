import { nextTick } from 'vue'
import type { WidgetProps } from '../../contract'
import { byId } from '../focus'
import { isEnter } from './typing'
import { isEditable } from './widgetState'

/** Boxes that a text area is about to replace. Chromium blurs them, though the user has not left. */
const replaced = new WeakSet<EventTarget>()

async function insert(
  { id, onChange }: Pick<WidgetProps, 'id' | 'onChange'>,
  event: Event,
  lines: string,
): Promise<void> {
  event.preventDefault()
  event.stopPropagation()
  const box = event.target as HTMLInputElement
  const { value, selectionStart, selectionEnd } = box
  const head = value.slice(0, selectionStart ?? value.length) + lines
  const root = box.getRootNode()

  replaced.add(box)
  onChange(head + value.slice(selectionEnd ?? value.length))
  await nextTick()
  replaced.delete(box)
  const area = byId(id, root) as HTMLTextAreaElement | null
  if (!area || area === (box as Element)) return
  area.focus()
  area.setSelectionRange?.(head.length, head.length)
}

// The page keeps these for each box, so they hold on to no more of its props than they need.
const listenersFor = ({ id, onChange, onBlur }: WidgetProps) => ({
  onKeydown(event: KeyboardEvent): void {
    if (event.shiftKey && isEnter(event))
      void insert({ id, onChange }, event, '\n')
  },
  onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? ''
    // One line that was copied with its line end, as from a spreadsheet, is still one line.
    if (/[\r\n]/.test(text.trim()))
      void insert({ id, onChange }, event, text.replace(/\r\n?/g, '\n'))
  },
  onBlur: (event: Event) => replaced.has(event.target!) || onBlur(),
})

/** Listeners for a one-line box, which would drop the line break of Shift+Enter or of pasted lines. */
export const lineBreakListeners = (props: WidgetProps) =>
  props.growsLines && isEditable(props) && listenersFor(props)
