import type { Shape } from '../../core/schema/resolve/shape'
import { traitsOf } from '../../themes/traits'
import type { UiSchema } from '../uiSchema/types'

/** A value that its field does not show in the clear, and so no title, summary or search result may. */
export const isSecret = ({ keywords }: Shape, ...hints: UiSchema[]): boolean =>
  keywords.writeOnly === true ||
  keywords.format === 'password' ||
  hints.some(({ widget, hidden }) => hidden || traitsOf(widget).isSecret)
