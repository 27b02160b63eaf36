import type { WidgetProps } from '../../contract'
import { focusSoon } from '../../shared/focus'

/** Says why there is nothing, or nothing new, to choose from. */
export function optionsStatus(
  props: WidgetProps,
  isEmpty: boolean,
  query = '',
) {
  const { optionsState, t } = props
  function retry(): void {
    props.onSearch?.(query)
    focusSoon(props.id)
  }
  if (optionsState === 'failed')
    return (
      <div key="failed" class="vsf-errors vsf-wide" role="alert">
        {t('loadFailed')}{' '}
        <button
          type="button"
          class="vsf-link"
          disabled={props.disabled}
          onClick={retry}
        >
          {t('retry')}
        </button>
      </div>
    )
  return optionsState === 'loading' || isEmpty ? (
    <div key="status" class="vsf-note vsf-wide" role="status">
      {t(optionsState === 'loading' ? 'loading' : 'noOptions')}
    </div>
  ) : null
}
