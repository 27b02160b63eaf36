import type { WidgetProps } from '../../contract'
import { focusSoon } from '../../shared/focus'
import { linkButton } from '../buttons'

/** Says why there is nothing, or nothing new, to choose from. */
export function optionsStatus(props: WidgetProps, isEmpty = false, query = '') {
  const { optionsState, t } = props
  function retry(): void {
    props.onSearch?.(query)
    focusSoon(props.id)
  }
  if (optionsState === 'failed')
    return (
      <div key="failed" class="vsf-el-errors" role="alert">
        {t('loadFailed')}{' '}
        {linkButton(t('retry'), {
          size: 'small',
          disabled: props.disabled,
          onClick: retry,
        })}
      </div>
    )
  return optionsState === 'loading' || isEmpty ? (
    <div key="status" class="vsf-el-note" role="status">
      {t(optionsState === 'loading' ? 'loading' : 'noOptions')}
    </div>
  ) : null
}
