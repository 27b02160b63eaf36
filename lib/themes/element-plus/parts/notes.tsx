import type { VNode } from 'vue'
import type { FieldFrame, Translate } from '../../contract'
import { isLong, noteTexts, written } from '../../shared/noteTexts'
import { LongText } from './LongText'

/** ElFormItem's own message comes late, holds one line and is not announced. */
export const errorList = (id: string, errors: string[]) => (
  <div key="errors" id={id} class="vsf-el-errors" role="alert">
    {errors.map((message) => (
      <div data-role="error">{message}</div>
    ))}
  </div>
)

export const errorCount = (count: number, t: Translate) =>
  count > 0 && (
    <span
      class="vsf-el-count"
      role="img"
      aria-label={t('errorCount', { count })}
    >
      {count}
    </span>
  )

/** The texts that go with a field. */
export function notes(frame: FieldFrame): VNode[] {
  const { status, errors } = frame
  if (frame.kind === 'bare') return []
  const found = noteTexts(frame).map(({ id, text }) =>
    isLong(text) ? (
      <LongText key={id} id={id} label={frame.label} t={frame.t}>
        {() => written(frame, text)}
      </LongText>
    ) : (
      <div key={id} id={id} class="vsf-el-note">
        {written(frame, text)}
      </div>
    ),
  )
  if (status)
    found.push(
      <div key="status" class="vsf-el-note" role="status">
        {status}
      </div>,
    )
  if (errors.length) found.push(errorList(`${frame.id}-errors`, errors))
  return found
}
