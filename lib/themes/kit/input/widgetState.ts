import { isAbsent } from '../../../core/json'
import type { WidgetProps } from '../../contract'
import { focusSoon } from '../focus'

export const isEditable = (props: WidgetProps): boolean =>
  !props.disabled && !props.readonly

/** Whether a widget whose controls cannot be emptied needs a button for it. */
export const isClearable = (props: WidgetProps): boolean =>
  !props.required && isEditable(props) && !isAbsent(props.value)

/** An empty box would say "off" where the missing value means "on". */
export const isImplied = ({ value, schema }: WidgetProps): boolean =>
  value === undefined && schema.default === true

/** A box that holds `null` is neither ticked nor unticked. */
export const isNull = ({ value, nullable }: WidgetProps): boolean =>
  nullable && value === null

/** The attributes of the button that takes a box back to `null`, while it has one. */
export const nullButtonAttrs = (props: WidgetProps) =>
  isEditable(props) &&
  typeof props.value === 'boolean' && {
    'data-action': 'clear',
    'aria-label': nameWithin(props, props.t('clear')),
    onClick(): void {
      props.onChange(null)
      focusSoon(props.id)
    },
  }

/** The name of a control that a `label` element cannot point to. */
export const nameOf = (props: WidgetProps): string =>
  props.aria['aria-label'] ?? props.label

/** Names an inner control or button after its field. */
export const nameWithin = (props: WidgetProps, word: string): string =>
  props.label ? `${word}: ${props.label}` : word
