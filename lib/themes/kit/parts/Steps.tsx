import type { PagesFrame } from '../../contract'
import { plainPart } from '../define'
import { actionButton } from '../frame/buttons'
import { errorCount } from '../frame/notes'
import type { Kit } from '../primitives'

export const defineSteps = (kit: Kit) =>
  plainPart<PagesFrame>((frame, slots) => {
    const { prefix } = kit
    const { pages, active, look, t } = frame
    const position = t('step', { number: active + 1, total: pages.length })
    return (
      <div class={`${prefix}-pages ${prefix}-steps`}>
        {kit.stepper(frame, (index) =>
          errorCount(kit, pages[index].errorCount, t),
        )}
        <div
          class={`${prefix}-page`}
          role="group"
          aria-label={`${position}: ${pages[active]?.title ?? ''}`}
          onKeydown={frame.onKeydown}
        >
          {slots.default?.()}
        </div>
        <div class={`${prefix}-joined`}>
          {actionButton(kit, frame.back, look)}
          {actionButton(kit, frame.next, look)}
          <span class={`${prefix}-note`} role="status">
            {position}
          </span>
        </div>
      </div>
    )
  })
