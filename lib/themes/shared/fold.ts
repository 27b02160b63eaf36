import { h, type VNode } from 'vue'
import type { FieldFrame, Translate } from '../contract'
import { buttonAttrs } from './tools'

export type ErrorCount = (count: number, t: Translate) => VNode | false | null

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

export const foldToggle = ({ fold }: FieldFrame): VNode | undefined =>
  fold && caret(buttonAttrs(fold.toggle))

/** What a folded field holds. A click on it unfolds the field, as its toggle does. */
export const foldSummary = (
  frame: FieldFrame,
  errorCount: ErrorCount,
  title?: string,
) =>
  isFolded(frame) &&
  h(
    'div',
    {
      key: 'summary',
      class: 'vsf-summary',
      onClick: () => frame.fold!.toggle.run(),
    },
    [
      title && h('b', title),
      h('span', { class: 'vsf-cut' }, frame.fold!.summary),
      errorCount(frame.fold!.errorCount, frame.t),
    ],
  )
