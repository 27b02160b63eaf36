import { h, type Slots, type VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { addFieldOf, gripOf, iconsOf } from '../../shared/tools'
import { actionBar, addButton } from './buttons'
import { chooserSelect } from './chooser'
import { caption, keyInput, present, wrapperAttrs } from './frame'
import { notes } from './notes'

function label(
  frame: FieldFrame,
  slots: Slots,
  isSide: boolean,
): VNode | undefined {
  const { kind, place, entryKey } = frame
  const tag = kind === 'controls' ? 'legend' : 'label'
  if (kind === 'bare') return undefined
  if (entryKey || (place && kind === 'controls'))
    return caption(tag, 'vsf-hidden', frame, slots)
  if (place === 'cell' || (place && kind === 'control' && !slots.label))
    return undefined
  return caption(
    tag,
    'vsf-label',
    frame,
    slots,
    kind === 'toggle' && !isSide ? '' : frame.look.labelSuffix,
  )
}

/** Puts key, choosers and actions on the control's line. Tab goes from a key straight to its value. */
function withTools(frame: FieldFrame, control: VNode[]): VNode[] {
  const { entryKey } = frame
  const actions = iconsOf(frame)
  if (
    !entryKey &&
    !actions.length &&
    !frame.choosers.length &&
    frame.place !== 'row'
  )
    return control
  const main = h('div', { key: 'main', class: 'vsf-main' }, control)
  const choosers = frame.choosers.map(chooserSelect)
  const line = entryKey
    ? [keyInput(frame), main, ...choosers]
    : [...choosers, main]
  return [
    h(
      'div',
      { key: 'line', class: 'vsf-line' },
      present([...line, actionBar(actions)]),
    ),
  ]
}

/** The frame of one value. At its plainest: a wrapper, a label and the control. */
export function controlFrame(frame: FieldFrame, slots: Slots): VNode {
  const { kind, look } = frame
  const isListed = !!(frame.place || frame.entryKey)
  const isSide =
    !isListed && kind !== 'bare' && (look.labelPosition ?? 'top') !== 'top'
  let heading = label(frame, slots, isSide)
  let control = slots.default?.() ?? []
  if (kind === 'toggle' && !isSide) {
    control = [
      h(
        'div',
        { key: 'toggle', class: 'vsf-toggle' },
        present([...control, heading]),
      ),
    ]
    heading = undefined
  } else if (kind === 'toggle')
    control = [h('div', { key: 'toggle', class: 'vsf-choices' }, control)]
  const body = [
    ...withTools(frame, control),
    ...notes(frame),
    addButton(addFieldOf(frame)),
    addButton(frame.add),
  ]

  let className = 'vsf-field'
  if (isSide) className += ` vsf-side vsf-${look.labelPosition}`
  const isAligned = isSide && look.labelWidth === 'auto' && !look.inline
  if (isAligned) className += ' vsf-aligned'
  const attrs = wrapperAttrs(frame, className)
  if (isSide && look.labelWidth && !isAligned)
    attrs.style = [{ '--vsf-label-width': look.labelWidth }, attrs.style]
  return h(
    kind === 'controls' ? 'fieldset' : 'div',
    attrs,
    present(
      isSide
        ? [heading, h('div', { key: 'main', class: 'vsf-main' }, present(body))]
        : [heading, gripOf(frame), ...body],
    ),
  )
}
