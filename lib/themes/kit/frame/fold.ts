import { h, type VNode } from 'vue'
import type { FieldFrame } from '../../contract'
import { focusSoon } from '../focus'
import type { Kit } from '../primitives'
import { errorCount } from './notes'
import { buttonAttrs } from './tools'

export const isFolded = ({ fold }: FieldFrame): boolean =>
  fold?.toggle.isOn === false

/** Leaves out what a folded field has no room for on its one line. */
export const visiblePart = (frame: FieldFrame): FieldFrame =>
  isFolded(frame)
    ? {
        ...frame,
        description: undefined,
        help: undefined,
        add: undefined,
        tools: undefined,
        choosers: [],
      }
    : frame

export const caret = (attrs: Record<string, unknown>): VNode =>
  h('button', {
    type: 'button',
    class: 'vsf-caret',
    title: attrs['aria-label'],
    ...attrs,
  })

export function foldToggle({ id, fold }: FieldFrame): VNode | undefined {
  if (!fold) return undefined
  const toggleId = `${id}-toggle`
  function onClick(): void {
    fold!.toggle.run()
    // A table row folds to a card, which has a toggle of its own.
    focusSoon(toggleId)
  }
  return caret({ ...buttonAttrs(fold.toggle), id: toggleId, onClick })
}

/** What a folded field holds. A click on it unfolds the field, as its toggle does. */
export const foldSummary = (kit: Kit, frame: FieldFrame) =>
  isFolded(frame) &&
  h(
    'div',
    {
      key: 'summary',
      class: 'vsf-summary',
      onClick: () => frame.fold!.toggle.run(),
    },
    [
      h('bdi', { class: 'vsf-cut' }, frame.fold!.summary),
      errorCount(kit, frame.fold!.errorCount, frame.t),
    ],
  )
