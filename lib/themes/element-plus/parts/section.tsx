import { ElCard } from 'element-plus'
import type { Slots } from 'vue'
import type { FieldFrame } from '../../contract'
import { foldSummary, foldToggle } from '../../shared/fold'
import { describedBy } from '../../shared/noteTexts'
import { addFieldOf, gripOf, iconsOf } from '../../shared/tools'
import { actionBar, actionButton } from '../buttons'
import { choosers } from './choosers'
import { caption, hasCaption, keyInput, wrapperAttrs } from './frame'
import { errorCount, notes } from './notes'

/** The frame of an object or a list. With nothing in it, it is one line that offers `add`. */
export function sectionFrame(frame: FieldFrame, slots: Slots) {
  const { entryKey, place, look } = frame
  const isRoot = frame.path === ''
  const isOneLine = frame.empty && !isRoot
  const isCard = place === 'row' || !!entryKey
  const isNamed = hasCaption(frame, slots)
  const isTitleHidden = entryKey || place === 'cell'
  const add = actionButton(frame.add, look)
  const title = isNamed && (
    <div
      key="title"
      class={
        isTitleHidden
          ? 'vsf-el-hidden'
          : ['vsf-el-title', frame.required && !isRoot && 'vsf-el-required']
      }
    >
      {caption(frame, slots)}
    </div>
  )
  // The key is shown first but comes last, so that Tab goes from it straight to its value.
  const head = [
    gripOf(frame),
    foldToggle(frame),
    title,
    foldSummary(frame, errorCount),
    ...choosers(frame),
    actionButton(addFieldOf(frame), look),
    isOneLine && add,
    actionBar(iconsOf(frame), look),
    keyInput(frame),
  ].filter(Boolean)
  const intro = notes(frame)
  const content = () => [
    head.length > 0 && <div class="vsf-el-line vsf-el-head">{head}</div>,
    <div class="vsf-el-body">
      {intro.length > 0 && <div class="vsf-el-intro">{intro}</div>}
      {slots.default?.()}
      {!isOneLine && add}
    </div>,
  ]
  const attrs = {
    ...wrapperAttrs(frame, [
      'vsf-el-section',
      isRoot
        ? 'vsf-el-root'
        : isNamed && !isCard && !place && !isOneLine && 'vsf-el-nested',
      isOneLine && 'vsf-el-empty',
    ]),
    id: frame.id,
    tabindex: -1,
    'aria-describedby': describedBy(frame),
    ...(isNamed && { role: 'group', 'aria-labelledby': `${frame.id}-label` }),
  }
  return isCard ? (
    <ElCard shadow="never" bodyClass="vsf-el-card" {...attrs}>
      {content}
    </ElCard>
  ) : (
    <div {...attrs}>{content()}</div>
  )
}
