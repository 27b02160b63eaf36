import { defineAsyncComponent } from 'vue'
import type { Theme } from '../../contract'
import type { TextBox } from './textBox'

/** The parts that load, with their CSS, when a form first draws them. */
/* @__NO_SIDE_EFFECTS__ */
export const onDemandParts = (
  textBox: TextBox,
): Required<Pick<Theme, 'Finder' | 'JsonText' | 'ErrorSummary'>> => ({
  Finder: defineAsyncComponent(async () =>
    (await import('./Finder')).defineFinder(textBox),
  ),
  JsonText: defineAsyncComponent(async () =>
    (await import('./JsonText')).defineJsonText(textBox),
  ),
  ErrorSummary: defineAsyncComponent(
    async () => (await import('./ErrorSummary')).ErrorSummary,
  ),
})
