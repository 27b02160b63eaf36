import type { VNode } from 'vue'
import type { FieldFrame, Translate } from '../../contract'
import type { Kit } from '../primitives'
import { LongText } from './LongText'
import { isLong, noteTexts, written } from './noteTexts'

const note = (kit: Kit, id: string, text: string, frame: FieldFrame) =>
  isLong(text) ? (
    <LongText key={id} kit={kit} id={id} label={frame.label} t={frame.t}>
      {() => written(frame, text)}
    </LongText>
  ) : (
    <div key={id} id={id} class={`${kit.prefix}-note`}>
      {written(frame, text)}
    </div>
  )

export const errorList = ({ prefix }: Kit, id: string, errors: string[]) => (
  <div key="errors" id={id} class={`${prefix}-errors`} role="alert">
    {errors.map((message) => (
      <div data-role="error">{message}</div>
    ))}
  </div>
)

/** How many errors a page or a fold hides. */
export const errorCount = ({ prefix }: Kit, count: number, t: Translate) =>
  count > 0 ? (
    <span
      class={`${prefix}-badge ${prefix}-count`}
      role="img"
      aria-label={t('errorCount', { count })}
    >
      {count}
    </span>
  ) : null

/** The texts that go with a field. Most fields have none, and get no element for them. */
export function notes(kit: Kit, frame: FieldFrame): VNode[] {
  const { id, status, errors } = frame
  const found: VNode[] = []
  if (frame.kind === 'bare') return found
  if (frame.description || frame.help || frame.choosers.length)
    for (const { id, text } of noteTexts(frame))
      found.push(note(kit, id, text, frame))
  if (status)
    found.push(
      <div key="status" class={`${kit.prefix}-note`} role="status">
        {status}
      </div>,
    )
  if (errors.length) found.push(errorList(kit, `${id}-errors`, errors))
  return found
}
