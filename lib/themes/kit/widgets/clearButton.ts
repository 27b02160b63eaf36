import type { VNode } from 'vue'
import type { WidgetProps } from '../../contract'
import { focusSoon } from '../focus'
import { linkButton } from '../frame/buttons'
import { isClearable, nameWithin } from '../input/widgetState'
import type { Kit } from '../primitives'

/** For widgets whose controls cannot be emptied by themselves. */
export const clearButton = (kit: Kit, props: WidgetProps): VNode | null =>
  isClearable(props)
    ? linkButton(kit, props.t('clear'), {
        'aria-label': nameWithin(props, props.t('clear')),
        onClick(): void {
          props.onChange(undefined)
          focusSoon(props.id)
        },
      })
    : null
