import type { ControlAria, FieldFrame } from '../../themes/contract'

/** Ties a control to its frame. `name` is for a control that no visible label points to. */
export function ariaOf(frame: FieldFrame, name?: string): ControlAria {
  const { id, description, help, errors } = frame
  const aria: ControlAria = {}
  if (name) aria['aria-label'] = name
  if (description || help || errors.length)
    aria['aria-describedby'] = [
      description && `${id}-description`,
      help && `${id}-help`,
      errors.length && `${id}-errors`,
    ]
      .filter(Boolean)
      .join(' ')
  if (errors.length) aria['aria-invalid'] = true
  if (frame.required) aria['aria-required'] = true
  return aria
}
