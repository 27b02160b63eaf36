import type { PagesFrame } from '../../contract'
import { plainPart } from '../../kit/define'
import { focusSoon } from '../../kit/focus'
import { errorCount } from '../../kit/frame/notes'
import { nativeKit } from '../primitives'

export const Tabs = plainPart<PagesFrame>((frame, slots) => {
  const { id, pages, active } = frame
  const tabId = (index: number) => `${id}-tab-${index}`

  function onKeydown(event: KeyboardEvent): void {
    const { direction } = getComputedStyle(event.currentTarget as Element)
    const forward = direction === 'rtl' ? -1 : 1
    const targets: Record<string, number | undefined> = {
      ArrowRight: active + forward,
      ArrowLeft: active - forward,
      Home: 0,
      End: -1,
    }
    const target = targets[event.key]
    if (target === undefined) return
    event.preventDefault()
    const index = (target + pages.length) % pages.length
    frame.select(index)
    focusSoon(tabId(index))
  }

  return (
    <div class="vsf-pages">
      <div
        class="vsf-tabs"
        role="tablist"
        aria-label={frame.label || undefined}
        onKeydown={onKeydown}
      >
        {pages.map((page, index) => (
          <button
            key={page.name}
            type="button"
            role="tab"
            id={tabId(index)}
            class={['vsf-tab', index === active && 'vsf-chosen']}
            aria-selected={index === active}
            aria-controls={`${id}-panel`}
            tabindex={index === active ? 0 : -1}
            onClick={() => frame.select(index)}
          >
            {page.title}
            {errorCount(nativeKit, page.errorCount, frame.t)}
          </button>
        ))}
      </div>
      <div
        id={`${id}-panel`}
        class="vsf-page"
        role="tabpanel"
        aria-labelledby={tabId(active)}
      >
        {slots.default?.()}
      </div>
    </div>
  )
})
