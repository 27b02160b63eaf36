import type { FieldFrame } from '../../contract'
import { plainPart } from '../../shared/define'
import { denseFrame, isDense } from '../../shared/dense/denseFrame'
import { visiblePart } from '../../shared/fold'
import { controlFrame } from './control'
import { denseKit } from './denseKit'
import { sectionFrame } from './section'

export const Field = plainPart<FieldFrame>((frame, slots) => {
  if (isDense(frame)) return denseFrame(visiblePart(frame), slots, denseKit)
  return frame.kind === 'section'
    ? sectionFrame(visiblePart(frame), slots)
    : controlFrame(frame, slots)
})
