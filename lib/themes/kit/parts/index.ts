import { onDemandParts } from '../onDemand/onDemandParts'
import type { Kit } from '../primitives'
import { defineGap } from './Gap'
import { defineGrid } from './Grid'
import { defineSteps } from './Steps'
import { defineTable } from './Table'

/** The parts whose structure is the same in every theme. */
/* @__NO_SIDE_EFFECTS__ */
export const sharedParts = (kit: Kit) => ({
  Grid: defineGrid(kit),
  Steps: defineSteps(kit),
  Table: defineTable(kit),
  Gap: defineGap(kit),
  ...onDemandParts(kit),
})
