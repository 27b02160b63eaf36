import { adoptInto } from '../themes/kit/sheets/adoptCss'
import type * as main from '../themes/kit/sheets/globalSheet'
import { useShadowRoot } from '../themes/kit/sheets/shadowRoots'

/** The app loads `./style.css`, so only the CSS of on-demand parts is left to add. */
export const globalSheet: typeof main.globalSheet = () => () =>
  useShadowRoot(adoptInto)
