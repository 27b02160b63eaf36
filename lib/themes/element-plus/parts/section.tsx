import { ElCard } from 'element-plus'
import type { Slots } from 'vue'
import type { FieldFrame } from '../../contract'
import { actionBar, actionButton } from '../../kit/frame/buttons'
import { caption } from '../../kit/frame/caption'
import { foldSummary, foldToggle } from '../../kit/frame/fold'
import { keyInput } from '../../kit/frame/KeyInput'
import { notes } from '../../kit/frame/notes'
import { describedBy } from '../../kit/frame/noteTexts'
import { addFieldOf, gripOf, iconsOf } from '../../kit/frame/tools'
import { choosersOf, present, wrapperAttrs } from '../../kit/frame/wrapper'
import type { Kit } from '../../kit/primitives'

/** The frame of an object or a list. With nothing in it, it is one line that offers `add`. */
export function sectionFrame(kit: Kit, frame: FieldFrame, slots: Slots) {
  const { entryKey, place, look } = frame
  const isRoot = frame.path === ''
  const isOneLine = frame.empty && !isRoot
  const isCard = place === 'row' || !!entryKey
  const titleClass =
    entryKey || place === 'cell' ? 'vsf-el-hidden' : 'vsf-el-title'
  const add = actionButton(kit, frame.add, look)
  const title = caption(kit, 'div', titleClass, frame, slots)
  // The key is shown first but comes last, so that Tab goes from it straight to its value.
  const head = present([
    gripOf(frame),
    foldToggle(frame),
    title,
    foldSummary(kit, frame),
    ...choosersOf(kit, frame),
    actionButton(kit, addFieldOf(frame), look),
    isOneLine && add,
    actionBar(kit, iconsOf(frame), look),
    keyInput(kit, frame),
  ])
  const intro = notes(kit, frame)
  const content = () => [
    head.length > 0 && <div class="vsf-el-line vsf-el-head">{head}</div>,
    <div class="vsf-el-body">
      {intro.length > 0 && <div class="vsf-el-intro">{intro}</div>}
      {slots.default?.()}
      {!isOneLine && add}
    </div>,
  ]
  const variant = isRoot
    ? ' vsf-el-root'
    : isOneLine
      ? ' vsf-el-empty'
      : title && !isCard && !place
        ? ' vsf-el-nested'
        : ''
  const attrs = {
    ...wrapperAttrs(kit, frame, `vsf-el-section${variant}`),
    id: frame.id,
    tabindex: -1,
    'aria-describedby': describedBy(frame),
    ...(title && { role: 'group', 'aria-labelledby': `${frame.id}-label` }),
  }
  return isCard ? (
    <ElCard shadow="never" bodyClass="vsf-el-card" {...attrs}>
      {content}
    </ElCard>
  ) : (
    <div {...attrs}>{content()}</div>
  )
}
