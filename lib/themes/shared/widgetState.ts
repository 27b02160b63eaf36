import { isAbsent } from '../../core/json'
import type { WidgetProps } from '../contract'

export const isEditable = (props: WidgetProps): boolean =>
  !props.disabled && !props.readonly

/** Whether a widget whose controls cannot be emptied needs a button for it. */
export const isClearable = (props: WidgetProps): boolean =>
  !props.required && isEditable(props) && !isAbsent(props.value)

/** An empty box would say "off" where the missing value means "on". */
export const isImplied = ({ value, schema }: WidgetProps): boolean =>
  value === undefined && schema.default === true

/** The name of a control that a `label` element cannot point to. */
export const nameOf = (props: WidgetProps): string =>
  props.aria['aria-label'] ?? props.label

/** Names an inner control or button after its field. */
export const nameWithin = (props: WidgetProps, word: string): string =>
  props.label ? `${word}: ${props.label}` : word
