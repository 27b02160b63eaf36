import { adoptInto } from '../themes/shared/adoptCss'
import type * as main from '../themes/shared/globalSheet'
import { useShadowRoot } from '../themes/shared/shadowRoots'

/** The app loads `./style.css`, so only the CSS of on-demand parts is left to add. */
export const globalSheet: typeof main.globalSheet = () => () =>
  useShadowRoot(adoptInto)
