import type { VNode } from 'vue'
import { INLINE } from '../themes/contract'

/** The function to call in place of mounting a component, if it offers one. */
export const inlineRenderOf = (component: unknown) =>
  (component as { [INLINE]?: (props: object, more: object) => VNode })[INLINE]
