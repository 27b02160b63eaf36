import type { Slots, VNode } from 'vue'
import type { FieldFrame, Part } from '../../contract'
import { plainPart } from '../define'
import { denseFrame, isDense } from '../frame/denseFrame'
import { visiblePart } from '../frame/fold'
import type { Kit } from '../primitives'

type Draw<K> = (kit: K, frame: FieldFrame, slots: Slots) => VNode

/** A theme draws the frame of a value, and that of an object or list. Config mode is the same in all. */
/* @__NO_SIDE_EFFECTS__ */
export const defineField = <K extends Kit>(
  kit: K,
  controlFrame: Draw<K>,
  sectionFrame: Draw<K>,
): Part<FieldFrame> =>
  plainPart<FieldFrame>((frame, slots) => {
    if (isDense(frame)) return denseFrame(kit, visiblePart(frame), slots)
    return frame.kind === 'section'
      ? sectionFrame(kit, visiblePart(frame), slots)
      : controlFrame(kit, frame, slots)
  })
