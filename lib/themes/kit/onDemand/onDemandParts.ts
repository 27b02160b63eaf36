import { defineAsyncComponent } from 'vue'
import type { Theme } from '../../contract'
import type { Kit } from '../primitives'

/** The parts that load, with their CSS, when a form first draws them. */
/* @__NO_SIDE_EFFECTS__ */
export const onDemandParts = (
  kit: Kit,
): Required<Pick<Theme, 'Finder' | 'JsonText' | 'ErrorSummary'>> => ({
  Finder: defineAsyncComponent(async () =>
    (await import('./Finder')).defineFinder(kit),
  ),
  JsonText: defineAsyncComponent(async () =>
    (await import('./JsonText')).defineJsonText(kit),
  ),
  ErrorSummary: defineAsyncComponent(
    async () => (await import('./ErrorSummary')).ErrorSummary,
  ),
})
