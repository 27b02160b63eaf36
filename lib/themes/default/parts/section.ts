import { h, type Slots, type VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { actionBar, actionButton } from '../../kit/frame/buttons'
import { caption } from '../../kit/frame/caption'
import { foldSummary, foldToggle, isFolded } from '../../kit/frame/fold'
import { keyInput } from '../../kit/frame/KeyInput'
import { notes } from '../../kit/frame/notes'
import { describedBy } from '../../kit/frame/noteTexts'
import { addFieldOf, gripOf, iconsOf } from '../../kit/frame/tools'
import { choosersOf, present, wrapperAttrs } from '../../kit/frame/wrapper'
import type { Kit } from '../../kit/primitives'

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
export function sectionFrame(kit: Kit, frame: FieldFrame, slots: Slots): VNode {
  const { entryKey, look } = frame
  const isOneLine = frame.empty && frame.path !== ''
  const isCaptionHidden = entryKey || frame.place === 'cell'
  const legend = caption(
    kit,
    'legend',
    isCaptionHidden ? 'vsf-hidden' : 'vsf-title',
    frame,
    slots,
  )
  const choosers = choosersOf(kit, frame)
  const add = actionButton(kit, frame.add, look)
  const adds = [actionButton(kit, addFieldOf(frame), look), isOneLine && add]
  const toggle = foldToggle(frame)
  const summary = foldSummary(kit, frame)
  const actions = actionBar(kit, iconsOf(frame), look)
  // The key is shown first but comes last, so that Tab goes from it straight to its value.
  const head = entryKey
    ? [
        box('vsf-line vsf-head', [
          toggle,
          summary,
          ...choosers,
          actions,
          keyInput(kit, frame),
        ]),
        ...adds,
      ]
    : [...adds, actions, summary]
  const intro = box('vsf-intro', [
    !entryKey && box('vsf-line', choosers),
    ...notes(kit, frame),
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
        kit,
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
