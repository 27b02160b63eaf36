import type * as main from '../themes/shared/globalSheet'

/** The app loads `./style.css`, so there is no sheet to add. */
export const globalSheet: typeof main.globalSheet = () => () => {}
