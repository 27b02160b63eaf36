import { ElFormItem } from 'element-plus'
import type { Slots, VNodeChild } from 'vue'
import type { FieldFrame } from '../../contract'
import { addFieldOf, gripOf, iconsOf } from '../../shared/tools'
import { actionBar, actionButton } from '../buttons'
import { elementSize, labelPositionOf, labelWidthOf } from '../config'
import { choosers } from './choosers'
import { caption, hasCaption, keyInput, wrapperAttrs } from './frame'
import { notes } from './notes'

/** Puts key, choosers and actions on the control's line. Tab goes from a key straight to its value. */
function withTools(frame: FieldFrame, control: VNodeChild) {
  const main = (
    <div key="main" class="vsf-el-main">
      {control}
    </div>
  )
  return (
    <div class="vsf-el-line">
      {keyInput(frame)}
      {frame.entryKey ? [main, ...choosers(frame)] : [...choosers(frame), main]}
      {actionBar(iconsOf(frame), frame.look)}
    </div>
  )
}

const withLabelBeside = (frame: FieldFrame, slots: Slots) => (
  <div class="vsf-el-toggle">
    {slots.default?.()}
    <label for={frame.id} class={frame.required && 'vsf-el-required'}>
      {caption(frame, slots)}
    </label>
  </div>
)

/** The frame of one value. */
export function controlFrame(frame: FieldFrame, slots: Slots) {
  const { kind, look, place, entryKey } = frame
  const position = place || entryKey ? 'top' : labelPositionOf(look)
  const isLabelled =
    kind !== 'bare' &&
    hasCaption(frame, slots) &&
    !entryKey &&
    (!place || (place === 'row' && (kind === 'toggle' || !!slots.label)))
  const isBeside = isLabelled && kind === 'toggle' && position === 'top'
  const content = () => [
    withTools(
      frame,
      isBeside ? withLabelBeside(frame, slots) : slots.default?.(),
    ),
    ...notes(frame),
    ...[
      actionButton(addFieldOf(frame), look),
      actionButton(frame.add, look),
      gripOf(frame),
    ].filter(Boolean),
  ]
  // It may hold other fields, and Element takes the margins off form items inside a form item.
  if (kind === 'bare')
    return <div {...wrapperAttrs(frame, 'vsf-el-bare')}>{content()}</div>

  return (
    <ElFormItem
      {...wrapperAttrs(frame, 'vsf-el-field')}
      // With nothing to point to, the label names a group.
      for={kind === 'controls' ? '' : frame.id}
      labelPosition={position}
      labelWidth={labelWidthOf(look)}
      size={elementSize(look.size)}
      required={frame.required}
      error={frame.errors[0]}
      showMessage={false}
    >
      {{
        default: content,
        ...(isLabelled &&
          !isBeside && {
            label: () => caption(frame, slots, look.labelSuffix),
          }),
      }}
    </ElFormItem>
  )
}
