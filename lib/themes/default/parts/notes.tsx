import type { VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { LongText } from './LongText'

/** Judged by length, as measuring each description would force a layout. */
const isLong = (text: string): boolean =>
  text.length > 220 || text.split('\n').length > 3

const note = (id: string, text: string, { label, t }: FieldFrame) =>
  isLong(text) ? (
    <LongText key={id} id={id} text={text} label={label} t={t} />
  ) : (
    <div key={id} id={id} class="vsf-note">
      {text}
    </div>
  )

export const errorList = (id: string, errors: string[]) => (
  <div key="errors" id={id} class="vsf-errors" role="alert">
    {errors.map((message) => (
      <div data-role="error">{message}</div>
    ))}
  </div>
)

/** The texts that go with a field. Most fields have none, and get no element for them. */
export function notes(frame: FieldFrame): VNode[] {
  const { id, description, help, status, errors } = frame
  const found: VNode[] = []
  if (frame.kind === 'bare') return found
  if (description) found.push(note(`${id}-description`, description, frame))
  for (const chooser of frame.choosers)
    if (chooser.description)
      found.push(note(`${chooser.id}-description`, chooser.description, frame))
  if (help) found.push(note(`${id}-help`, help, frame))
  if (status)
    found.push(
      <div key="status" class="vsf-note" role="status">
        {status}
      </div>,
    )
  if (errors.length) found.push(errorList(`${id}-errors`, errors))
  return found
}

/** The ids of a field's notes, for a wrapper that is itself the named group. */
export const describedBy = ({ id, description, help, errors }: FieldFrame) =>
  [
    description && `${id}-description`,
    help && `${id}-help`,
    errors.length && `${id}-errors`,
  ]
    .filter(Boolean)
    .join(' ') || undefined
