import { h, mergeProps, type VNode } from 'vue'
import type { Attrs } from '../define'
import type { FilePickerSpec } from '../primitives'

/** The native control of a file picker. */
export function fileInput(picker: FilePickerSpec, own: Attrs): VNode {
  const { accept, disabled, attrs, additionProps = {} } = picker
  function onChange(event: Event): void {
    const input = event.target as HTMLInputElement
    picker.onPick([...(input.files ?? [])])
    // Lets the same file be picked again.
    input.value = ''
  }
  const all = { type: 'file', accept, disabled, onChange, ...attrs, ...own }
  return h('input', mergeProps(all, additionProps))
}
