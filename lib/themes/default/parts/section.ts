import { h, type Slots, type VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { foldSummary, foldToggle, isFolded } from '../../shared/fold'
import { addFieldOf, gripOf, iconsOf } from '../../shared/tools'
import { actionBar, addButton } from './buttons'
import { chooserSelect } from './chooser'
import { errorCount } from './errorCount'
import { caption, keyInput, present, wrapperAttrs } from './frame'
import { describedBy } from '../../shared/noteTexts'
import { notes } from './notes'

function variant({ path, place, entryKey, empty, label }: FieldFrame): string {
  if (path === '') return 'vsf-root'
  const box =
    place === 'row' || entryKey
      ? 'vsf-card'
      : empty || place || !label
        ? ''
        : 'vsf-nested'
  return empty ? `${box} vsf-empty` : box
}

const box = (className: string, children: (VNode | false | undefined)[]) =>
  children.some(Boolean) &&
  h('div', { key: className, class: className }, present(children))

/** The frame of an object or a list. With nothing in it, it is one line that offers `add`. */
export function sectionFrame(frame: FieldFrame, slots: Slots): VNode {
  const { entryKey } = frame
  const isOneLine = frame.empty && frame.path !== ''
  const isCaptionHidden = entryKey || frame.place === 'cell'
  const legend = caption(
    'legend',
    isCaptionHidden ? 'vsf-hidden' : 'vsf-title',
    frame,
    slots,
  )
  const choosers = frame.choosers.map(chooserSelect)
  const add = addButton(frame.add)
  const adds = [addButton(addFieldOf(frame)), isOneLine && add]
  const toggle = foldToggle(frame)
  const summary = foldSummary(frame, errorCount)
  const actions = actionBar(iconsOf(frame))
  // The key is shown first but comes last, so that Tab goes from it straight to its value.
  const head = entryKey
    ? [
        box('vsf-line vsf-head', [
          toggle,
          summary,
          ...choosers,
          actions,
          keyInput(frame),
        ]),
        ...adds,
      ]
    : [...adds, actions, summary]
  const intro = box('vsf-intro', [
    !entryKey && box('vsf-line', choosers),
    ...notes(frame),
  ])
  const body = box('vsf-body', [
    intro,
    ...(slots.default?.() ?? []),
    !isOneLine && add,
  ])
  return h(
    legend ? 'fieldset' : 'div',
    {
      ...wrapperAttrs(
        frame,
        `vsf-section ${variant(frame)}${isFolded(frame) ? ' vsf-folded' : ''}`,
      ),
      id: frame.id,
      tabindex: -1,
      'aria-describedby': describedBy(frame),
    },
    present([!entryKey && toggle, legend, gripOf(frame), ...head, body]),
  )
}
