import { h, type Slots, type VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { KeyInput } from './KeyInput'

/** Drops what is not there. Vue would leave a comment node for each, in every field. */
export const present = (children: (VNode | false | undefined)[]): VNode[] =>
  // `filter` leaves spare room in its array, which the page would keep for each field.
  children.filter(Boolean).slice() as VNode[]

export function wrapperAttrs(frame: FieldFrame, className: string) {
  const { span } = frame
  if (frame.place || frame.entryKey) className += ` vsf-${frame.place ?? 'row'}`
  if (span === 'full') className += ' vsf-full'
  if (frame.ownSize) className += ` vsf-sized vsf-${frame.ownSize}`
  const attrs: Record<string, unknown> = {
    class: frame.class ? [className, frame.class] : className,
    'data-path': frame.path,
  }
  if (typeof span === 'number')
    attrs.style = [{ '--vsf-span': span }, frame.style]
  else if (frame.style) attrs.style = frame.style
  return attrs
}

export function caption(
  tag: 'label' | 'legend' | 'div',
  className: string,
  frame: FieldFrame,
  slots: Slots,
  suffix = '',
): VNode | undefined {
  if (!frame.label && !slots.label) return undefined
  const text = slots.label ? [...slots.label(), suffix] : frame.label + suffix
  return h(
    tag,
    {
      key: 'label',
      id: `${frame.id}-label`,
      for: tag === 'label' ? frame.id : undefined,
      class: frame.required ? `${className} vsf-required` : className,
    },
    frame.deprecated
      ? [text, ' ', <span class="vsf-tag">{frame.t('deprecated')}</span>]
      : text,
  )
}

export const keyInput = ({ entryKey }: FieldFrame) =>
  entryKey && <KeyInput key="key" entry={entryKey} />
