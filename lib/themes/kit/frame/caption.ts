import { h, type Slots, type VNode, type VNodeArrayChildren } from 'vue'
import type { FieldFrame } from '../../contract'
import { byId } from '../focus'
import type { Kit } from '../primitives'

export const hasCaption = (frame: FieldFrame, slots: Slots): boolean =>
  !!(frame.label || slots.label)

/** A label clicks only a native control by itself, and a UI kit's checkbox may be a `div`. */
const clicksToggle = ({ kind, id }: FieldFrame) =>
  kind === 'toggle' && {
    onClick(): void {
      const box = byId(id)
      if (box && !('labels' in box)) box.click()
    },
  }

function captionText(
  kit: Kit,
  frame: FieldFrame,
  slots: Slots,
  suffix: string,
): string | VNodeArrayChildren {
  const text = slots.label ? [...slots.label(), suffix] : frame.label + suffix
  return frame.deprecated ? [text, ' ', kit.tag(frame.t('deprecated'))] : text
}

/** A field's name, as the label, legend or heading itself. */
export function caption(
  kit: Kit,
  tag: 'label' | 'legend' | 'div',
  className: string,
  frame: FieldFrame,
  slots: Slots,
  suffix = '',
): VNode | undefined {
  if (!hasCaption(frame, slots)) return undefined
  const isMarked = frame.required && frame.path !== ''
  return h(
    tag,
    {
      key: 'label',
      id: `${frame.id}-label`,
      for: tag === 'label' ? frame.id : undefined,
      class: isMarked ? `${className} ${kit.prefix}-required` : className,
      ...clicksToggle(frame),
    },
    captionText(kit, frame, slots, suffix),
  )
}

/** A field's name, for inside the label of a UI kit's own form item. */
export const innerCaption = (
  kit: Kit,
  frame: FieldFrame,
  slots: Slots,
  suffix = '',
): VNode =>
  h(
    'span',
    { id: `${frame.id}-label`, ...clicksToggle(frame) },
    captionText(kit, frame, slots, suffix),
  )
