import type { VNode } from 'vue'
import type { Look } from '../../contract'

/** A theme's own text box, for the parts that themes share. `attrs` go on the native control. */
export type TextBox = (box: {
  tag: 'input' | 'textarea'
  attrs: Record<string, unknown>
  text: string
  onText(text: string): void
  look: Look
}) => VNode

/** Keys and code are not prose. */
export const VERBATIM = {
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
}
