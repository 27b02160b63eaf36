import { ElTabPane, ElTabs } from 'element-plus'
import { focusedNear } from '../../../utils/dom'
import type { PagesFrame } from '../../contract'
import { plainPart } from '../../kit/define'
import { byId } from '../../kit/focus'
import { errorCount } from '../../kit/frame/notes'
import { elementKit } from '../primitives'

/** Element moves focus from a closing pane to the new tab, which would take it from a field that the form reveals. */
function releaseFocus(_: unknown, closing: unknown): void {
  const pane = byId(`pane-${closing}`)
  const focused = focusedNear(pane)
  if (focused && pane!.contains(focused)) focused.blur()
}

export const Tabs = plainPart<PagesFrame>((frame, slots) => {
  const { id, label, pages, active, t } = frame
  // Element makes ids of these, so they must be unique on the page.
  const names = pages.map(({ name }) => `${id}-${encodeURIComponent(name)}`)
  return (
    <ElTabs
      {...(label && { role: 'group', 'aria-label': label })}
      beforeLeave={releaseFocus}
      modelValue={names[active]}
      onUpdate:modelValue={(name) => frame.select(names.indexOf(`${name}`))}
    >
      {() =>
        pages.map((page, index) => (
          <ElTabPane key={page.name} name={names[index]}>
            {{
              label: () => [
                page.title,
                errorCount(elementKit, page.errorCount, t),
              ],
              default: () => (index === active ? slots.default?.() : []),
            }}
          </ElTabPane>
        ))
      }
    </ElTabs>
  )
})
