import { h } from 'vue'
import { VTab, VTabs } from 'vuetify/components/VTabs'
import type { PagesFrame } from '../../contract'
import { plainPart } from '../../kit/define'
import { errorCount } from '../../kit/frame/notes'
import { densityOf } from '../config'
import { draw } from '../draw'
import { kit } from '../primitives'

export const Tabs = plainPart<PagesFrame>((frame, slots) => {
  const { id, pages, active, look, t } = frame
  const tabs = () =>
    pages.map(({ name, title, errorCount: count }, value) =>
      draw(
        VTab,
        {
          key: name,
          id: `${id}-tab-${value}`,
          value,
          'aria-controls': `${id}-panel`,
        },
        () => [title, errorCount(kit, count, t)],
      ),
    )
  const bar = {
    'aria-label': frame.label || undefined,
    density: densityOf(look.size),
    modelValue: active,
    'onUpdate:modelValue': (index?: number) =>
      index === undefined || index === active || frame.select(index),
  }
  const panel = {
    id: `${id}-panel`,
    class: 'vsf-page',
    role: 'tabpanel',
    'aria-labelledby': `${id}-tab-${active}`,
  }
  return h('div', { class: 'vsf-pages' }, [
    draw(VTabs, bar, tabs),
    h('div', panel, slots.default?.()),
  ])
})
