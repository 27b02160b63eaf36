import { h, type Slots, type VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { actionButton } from '../../kit/frame/buttons'
import { caption, hasCaption, innerCaption } from '../../kit/frame/caption'
import { notes } from '../../kit/frame/notes'
import { addFieldOf, gripOf, iconsOf } from '../../kit/frame/tools'
import { controlLine, present, wrapperAttrs } from '../../kit/frame/wrapper'
import type { BaseKit } from '../primitives'

const isAtSide = ({ kind, place, entryKey, look }: FieldFrame): boolean =>
  !place &&
  !entryKey &&
  kind !== 'bare' &&
  (look.labelPosition ?? 'top') !== 'top'

/** In a row or cell the control has a name of its own. A hidden label is for screen readers. */
function labelling(
  { kind, place, entryKey }: FieldFrame,
  slots: Slots,
): 'shown' | 'hidden' | 'beside' | 'none' {
  if (kind === 'bare') return 'none'
  if (entryKey || (place && kind === 'controls')) return 'hidden'
  if (place === 'cell' || (place && kind === 'control' && !slots.label))
    return 'none'
  return kind === 'toggle' ? 'beside' : 'shown'
}

/** The control with its buttons, and what goes below it. `label` stands beside a checkbox. */
function body(kit: BaseKit, frame: FieldFrame, slots: Slots, label?: VNode) {
  const { kind, look } = frame
  let control = slots.default?.() ?? []
  if (kind === 'toggle') {
    const className = isAtSide(frame) ? 'vsf-choices' : 'vsf-toggle'
    const pair = present([...control, label])
    control = [h('div', { key: 'toggle', class: className }, pair)]
  }
  const hasLine =
    frame.entryKey ||
    frame.place === 'row' ||
    frame.choosers.length ||
    iconsOf(frame).length
  return [
    ...(hasLine ? [controlLine(kit, frame, control)] : control),
    ...notes(kit, frame),
    actionButton(kit, addFieldOf(frame), look),
    actionButton(kit, frame.add, look),
  ]
}

/** The frame of one value. At its plainest: a wrapper, a label and the control. */
export function controlFrame(
  kit: BaseKit,
  frame: FieldFrame,
  slots: Slots,
): VNode {
  const { id, kind, look } = frame
  const isSide = isAtSide(frame)
  const isGroup = kind === 'controls'
  const how = isSide ? 'shown' : labelling(frame, slots)
  const suffix = how === 'shown' ? look.labelSuffix : ''
  const className = how === 'hidden' ? 'vsf-hidden' : 'vsf-label'
  const label = (tag: 'label' | 'legend' | 'div') =>
    how === 'none'
      ? undefined
      : caption(kit, tag, className, frame, slots, suffix)
  const isInToggle = kind === 'toggle' && !isSide
  const content = () =>
    body(kit, frame, slots, isInToggle ? label('label') : undefined)

  if (kit.formItem && kind !== 'bare') {
    const isNamed = hasCaption(frame, slots)
    const attrs = wrapperAttrs(kit, frame, 'vsf-field')
    if (isGroup && isNamed)
      Object.assign(attrs, { role: 'group', 'aria-labelledby': `${id}-label` })
    return kit.formItem({
      frame,
      attrs,
      label:
        how === 'shown' && isNamed
          ? () => innerCaption(kit, frame, slots, suffix)
          : undefined,
      labelFor: isGroup ? undefined : id,
      content: () =>
        present([
          how === 'hidden' && !isInToggle && label(isGroup ? 'div' : 'label'),
          gripOf(frame),
          ...content(),
        ]),
    })
  }

  const heading = !isInToggle && label(isGroup ? 'legend' : 'label')
  const attrs = isSide
    ? sideAttrs(kit, frame)
    : wrapperAttrs(kit, frame, 'vsf-field')
  const children = isSide
    ? [
        heading,
        h('div', { key: 'main', class: 'vsf-main' }, present(content())),
      ]
    : [heading, gripOf(frame), ...content()]
  return h(isGroup ? 'fieldset' : 'div', attrs, present(children))
}

/** For the wrapper of a field whose label is at the side. */
function sideAttrs(kit: BaseKit, frame: FieldFrame) {
  const { labelPosition, labelWidth, inline } = frame.look
  const isAligned = labelWidth === 'auto' && !inline
  const className = `vsf-field vsf-side vsf-${labelPosition}${isAligned ? ' vsf-aligned' : ''}`
  const attrs = wrapperAttrs(kit, frame, className)
  if (labelWidth && !isAligned)
    attrs.style = [{ '--vsf-label-width': labelWidth }, attrs.style]
  return attrs
}
