import type { PagesFrame } from '../../contract'
import { plainPart } from '../../shared/define'
import { textButton } from './buttons'
import { errorCount } from './errorCount'

export const Steps = plainPart<PagesFrame>((frame, slots) => {
  const { pages, active, back, next, t } = frame
  const position = t('step', { number: active + 1, total: pages.length })
  return (
    <div class="vsf-pages">
      <ol class="vsf-tabs" aria-label={frame.label || undefined}>
        {pages.map((page, index) => (
          <li key={page.name}>
            <button
              type="button"
              class={['vsf-tab', index === active && 'vsf-chosen']}
              aria-current={index === active ? 'step' : undefined}
              onClick={() => frame.select(index)}
            >
              <span class="vsf-badge" aria-hidden="true">
                {index + 1}
              </span>
              {page.title}
              {errorCount(page.errorCount, t)}
            </button>
          </li>
        ))}
      </ol>
      <div
        class="vsf-page"
        role="group"
        aria-label={`${position}: ${pages[active]?.title ?? ''}`}
        onKeydown={frame.onKeydown}
      >
        {slots.default?.()}
      </div>
      <div class="vsf-joined">
        {back && textButton(back)}
        {next && textButton(next, 'vsf-primary')}
        <span class="vsf-note" role="status">
          {position}
        </span>
      </div>
    </div>
  )
})
