import type { WidgetProps } from '../../contract'
import { focusSoon } from '../focus'
import { linkButton } from '../frame/buttons'
import type { Kit } from '../primitives'

/** Says why there is nothing, or nothing new, to choose from. */
export function optionsStatus(
  kit: Kit,
  props: WidgetProps,
  isEmpty = false,
  query = '',
) {
  const { prefix } = kit
  const { optionsState, disabled, t } = props
  function retry(): void {
    props.onSearch?.(query)
    focusSoon(props.id)
  }
  if (optionsState === 'failed')
    return (
      <div key="failed" class={`${prefix}-errors ${prefix}-wide`} role="alert">
        {t('loadFailed')}{' '}
        {linkButton(kit, t('retry'), { disabled, onClick: retry }, 'small')}
      </div>
    )
  return optionsState === 'loading' || isEmpty ? (
    <div key="status" class={`${prefix}-note ${prefix}-wide`} role="status">
      {t(optionsState === 'loading' ? 'loading' : 'noOptions')}
    </div>
  ) : null
}
