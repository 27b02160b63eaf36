import { h } from 'vue'
import type { DenseKit } from '../../shared/dense/denseFrame'
import { actionBar, actionButton } from '../buttons'
import { choosers } from './choosers'
import { caption, hasCaption, keyInput, wrapperAttrs } from './frame'
import { errorCount, errorList } from './notes'

export const denseKit: DenseKit = {
  prefix: 'vsf-el',
  wrapperAttrs,
  caption: (tag, className, frame, slots) =>
    hasCaption(frame, slots) &&
    h(
      tag,
      {
        for: tag === 'label' ? frame.id : undefined,
        class: [className, frame.required && frame.path && 'vsf-el-required'],
      },
      caption(frame, slots),
    ),
  keyInput,
  choosers,
  addButton: actionButton,
  actionBar,
  errorList,
  errorCount,
}
