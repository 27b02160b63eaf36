import type { WidgetProps } from '../../contract'
import { linkButton } from '../../kit/frame/buttons'
import { isClearable, nameWithin } from '../../kit/input/widgetState'
import { elementKit } from '../primitives'

/** As the kit's, but Element puts the field's id on an element that takes no focus. */
export const clearButton = (props: WidgetProps) =>
  isClearable(props) &&
  linkButton(elementKit, props.t('clear'), {
    'aria-label': nameWithin(props, props.t('clear')),
    onClick({ currentTarget }: Event): void {
      ;(currentTarget as Element)
        .parentElement!.querySelector<HTMLElement>(
          'input:enabled,[role=slider]',
        )
        ?.focus()
      props.onChange(undefined)
    },
  })
