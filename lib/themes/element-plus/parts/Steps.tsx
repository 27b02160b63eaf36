import { ElStep, ElSteps } from 'element-plus'
import type { PagesFrame } from '../../contract'
import { plainPart } from '../../shared/define'
import { actionButton } from '../buttons'
import { errorCount } from './notes'

export const Steps = plainPart<PagesFrame>((frame, slots) => {
  const { pages, active, look, t } = frame
  const position = t('step', { number: active + 1, total: pages.length })
  const step = (page: PagesFrame['pages'][number], index: number) => (
    <ElStep key={page.name} status={page.errorCount ? 'error' : ''}>
      {{
        title: () => (
          <button
            type="button"
            class="vsf-el-step"
            aria-current={index === active ? 'step' : undefined}
            onClick={() => frame.select(index)}
          >
            {page.title}
            {errorCount(page.errorCount, t)}
          </button>
        ),
      }}
    </ElStep>
  )
  return (
    <div class="vsf-el-steps">
      <ElSteps active={active} alignCenter finishStatus="success">
        {() => pages.map(step)}
      </ElSteps>
      <div
        role="group"
        aria-label={`${position}: ${pages[active]?.title ?? ''}`}
        onKeydown={frame.onKeydown}
      >
        {slots.default?.()}
      </div>
      <div class="vsf-el-joined">
        {actionButton(frame.back, look)}
        {actionButton(frame.next, look)}
        <span class="vsf-el-note" role="status">
          {position}
        </span>
      </div>
    </div>
  )
})
