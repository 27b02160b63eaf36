import type { ControlAria, FieldFrame } from '../../themes/contract'
import { describedBy } from '../../themes/kit/frame/noteTexts'

/** Ties a control to its frame. `name` is for a control that no visible label points to. */
export function ariaOf(frame: FieldFrame, name?: string): ControlAria {
  const aria: ControlAria = {}
  if (name) aria['aria-label'] = name
  const notes = describedBy(frame)
  if (notes) aria['aria-describedby'] = notes
  if (frame.errors.length) aria['aria-invalid'] = true
  if (frame.required) aria['aria-required'] = true
  return aria
}
