import { sharedParts } from '../../kit/parts'
import { defineField } from '../../kit/parts/Field'
import type { BaseKit } from '../primitives'
import { controlFrame } from './control'
import { Group } from './Group'
import { sectionFrame } from './section'
import { Tabs } from './Tabs'

/** Every part but `Form`, drawn with a kit's primitives. */
/* @__NO_SIDE_EFFECTS__ */
export const partsOn = (kit: BaseKit) => ({
  ...sharedParts(kit),
  Field: defineField(kit, controlFrame, sectionFrame),
  Group,
  Tabs,
})
