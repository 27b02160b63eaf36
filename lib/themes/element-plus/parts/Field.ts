import type { FieldFrame } from '../../contract'
import { plainPart } from '../../shared/define'
import { controlFrame } from './control'
import { sectionFrame } from './section'

export const Field = plainPart<FieldFrame>((frame, slots) =>
  frame.kind === 'section'
    ? sectionFrame(frame, slots)
    : controlFrame(frame, slots),
)
