import type { Rules } from '../sheets/toCss'

/** A size container adds nothing to its form's own width, so in a flex parent the form would have none. */
export const fillParent = (form: string, containers: string): Rules => ({
  [`:where(${form}.vsf-dense,${form}:has(${containers}))`]: {
    // Firefox reads the first, and the others the second. Unlike 100%, they leave room for margins.
    width: '-moz-available',
    inlineSize: '-webkit-fill-available',
  },
})
