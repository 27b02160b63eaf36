import type { DenseKit } from '../../shared/dense/denseFrame'
import { actionBar, addButton } from './buttons'
import { chooserSelect } from './chooser'
import { errorCount } from './errorCount'
import { caption, keyInput, wrapperAttrs } from './frame'
import { errorList } from './notes'

export const denseKit: DenseKit = {
  prefix: 'vsf',
  wrapperAttrs,
  caption,
  keyInput,
  choosers: (frame) => frame.choosers.map(chooserSelect),
  addButton,
  actionBar: (buttons) => actionBar(buttons),
  errorList,
  errorCount,
}
