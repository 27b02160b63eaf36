import { ElFormItem } from 'element-plus'
import type { Slots } from 'vue'
import type { FieldFrame } from '../../contract'
import { actionButton } from '../../kit/frame/buttons'
import { hasCaption, innerCaption } from '../../kit/frame/caption'
import { notes } from '../../kit/frame/notes'
import { addFieldOf, gripOf } from '../../kit/frame/tools'
import { controlLine, present, wrapperAttrs } from '../../kit/frame/wrapper'
import type { Kit } from '../../kit/primitives'
import { elementSize, labelPositionOf, labelWidthOf } from '../config'

const withLabelBeside = (kit: Kit, frame: FieldFrame, slots: Slots) => (
  <div class="vsf-el-toggle">
    {slots.default?.()}
    <label for={frame.id} class={frame.required && 'vsf-el-required'}>
      {innerCaption(kit, frame, slots)}
    </label>
  </div>
)

/** The frame of one value. */
export function controlFrame(kit: Kit, frame: FieldFrame, slots: Slots) {
  const { kind, look, place, entryKey } = frame
  const position = place || entryKey ? 'top' : labelPositionOf(look)
  const isLabelled =
    kind !== 'bare' &&
    hasCaption(frame, slots) &&
    !entryKey &&
    (!place || (place === 'row' && (kind === 'toggle' || !!slots.label)))
  const isBeside = isLabelled && kind === 'toggle' && position === 'top'
  const content = () =>
    present([
      controlLine(
        kit,
        frame,
        isBeside
          ? [withLabelBeside(kit, frame, slots)]
          : (slots.default?.() ?? []),
      ),
      ...notes(kit, frame),
      actionButton(kit, addFieldOf(frame), look),
      actionButton(kit, frame.add, look),
      gripOf(frame),
    ])
  // It may hold other fields, and Element takes the margins off form items inside a form item.
  if (kind === 'bare')
    return <div {...wrapperAttrs(kit, frame, 'vsf-el-bare')}>{content()}</div>

  return (
    <ElFormItem
      {...wrapperAttrs(kit, frame, 'vsf-el-field')}
      // With nothing to point to, the label names a group.
      for={kind === 'controls' ? '' : frame.id}
      labelPosition={position}
      labelWidth={labelWidthOf(look)}
      size={elementSize(look.size)}
      required={frame.required}
      error={frame.errors[0]}
      // Element's own message comes late, holds one line and is not announced.
      showMessage={false}
    >
      {{
        default: content,
        ...(isLabelled &&
          !isBeside && {
            label: () => innerCaption(kit, frame, slots, look.labelSuffix),
          }),
      }}
    </ElFormItem>
  )
}
