import type { VNode } from 'vue'

type TextBox = HTMLInputElement | HTMLTextAreaElement

const composing = new WeakSet<EventTarget>()
/** What a box has reported since it was last drawn. */
const reported = new WeakMap<TextBox, string>()

const startComposing = (event: Event) => composing.add(event.target!)

/** What was composed is reported like any other change. */
function endComposing({ target }: Event): void {
  composing.delete(target!)
  target!.dispatchEvent(new Event('change'))
}

/** Shared listeners: Vue would make a function for each box and event. */
function listenForComposition({ el }: VNode): void {
  el!.addEventListener('compositionstart', startComposing)
  el!.addEventListener('compositionend', endComposing)
}

/** A date or time input whose parts the user is still filling in. */
const isMidDate = (box: TextBox): boolean =>
  /date|time/.test(box.type) && (box.validity.badInput || box.matches(':focus'))

/** Vue writes `value` on every redraw, as a property and as an attribute. */
function keepTyping({ props }: VNode, previous: VNode): void {
  const box = previous.el as TextBox
  reported.delete(box)
  // The property would end a composition.
  if (composing.has(box)) props!.value = box.value
  // In Firefox the attribute empties the other parts of a half-edited date.
  else if (box.value === props!.value && isMidDate(box)) {
    delete props!.value
    delete previous.props!.value
  }
}

/** Attributes that bind a native text box. Each edit is reported once, and never during an input method's composition. */
export function bindText(text: string, onText: (text: string) => void) {
  function report(event: Event): void {
    const box = event.target as TextBox
    const isTyped = event.type === 'input'
    if (!isTyped) composing.delete(box)
    const known = reported.get(box) ?? (isTyped ? undefined : text)
    if (composing.has(box) || box.value === known) return
    reported.set(box, box.value)
    onText(box.value)
  }
  return {
    value: text,
    onInput: report,
    // Autofill may fire nothing but `change`.
    onChange: report,
    onVnodeBeforeMount: listenForComposition,
    onVnodeBeforeUpdate: keepTyping,
  }
}

/** Enter, unless it confirms a composition. Safari marks that only by the key code. */
export const isEnter = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !event.isComposing && event.keyCode !== 229
