import { h } from 'vue'
import type { FormFrame } from '../../contract'
import { plainPart } from '../../kit/define'
import { formStyler } from '../../kit/parts/formStyler'
import { globalSheet } from '../../kit/sheets/globalSheet'
import { useAlignedLabels } from './useAlignedLabels'

export const PlainForm = plainPart<FormFrame>(({ tag, attrs }, slots) =>
  h(tag, attrs, slots.default?.()),
)

/** The `styleForm` of the default theme, or of one called `name` whose CSS builds on it. */
/* @__NO_SIDE_EFFECTS__ */
export function baseFormStyler(css: string, name?: string) {
  const ownClass = name && `vsf-${name}`
  const useSheet = globalSheet(ownClass ?? 'vsf', css)
  return formStyler(
    (look) => {
      useSheet()
      useAlignedLabels(() => look().labelWidth === 'auto')
    },
    ({ size, dense, inline }) => [
      'vsf-form',
      ownClass,
      size && `vsf-${size}`,
      dense && 'vsf-dense',
      inline && 'vsf-inline',
    ],
  )
}
