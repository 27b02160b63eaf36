import type { VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { isLong, noteTexts, written } from '../../shared/noteTexts'
import { LongText } from './LongText'

const note = (id: string, text: string, frame: FieldFrame) =>
  isLong(text) ? (
    <LongText key={id} id={id} label={frame.label} t={frame.t}>
      {() => written(frame, text)}
    </LongText>
  ) : (
    <div key={id} id={id} class="vsf-note">
      {written(frame, text)}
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
  const { id, status, errors } = frame
  const found: VNode[] = []
  if (frame.kind === 'bare') return found
  if (frame.description || frame.help || frame.choosers.length)
    for (const { id, text } of noteTexts(frame))
      found.push(note(id, text, frame))
  if (status)
    found.push(
      <div key="status" class="vsf-note" role="status">
        {status}
      </div>,
    )
  if (errors.length) found.push(errorList(`${id}-errors`, errors))
  return found
}
