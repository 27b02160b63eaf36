import type { Translate } from '../../contract'

export const errorCount = (count: number, t: Translate) =>
  count > 0 ? (
    <span
      class="vsf-badge vsf-count"
      role="img"
      aria-label={t('errorCount', { count })}
    >
      {count}
    </span>
  ) : null
