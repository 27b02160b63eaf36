import { ElTag } from 'element-plus'
import type { Slots } from 'vue'
import type { FieldFrame } from '../../contract'
import { KeyInput } from './KeyInput'

export const wrapperAttrs = (frame: FieldFrame, classes: unknown) => ({
  'data-path': frame.path,
  class: [
    classes,
    (frame.place || frame.entryKey) && `vsf-el-${frame.place ?? 'row'}`,
    frame.span === 'full' && 'vsf-el-full',
    frame.class,
  ],
  style: [
    typeof frame.span === 'number' && { '--vsf-span': frame.span },
    frame.style,
  ],
})

export const hasCaption = (frame: FieldFrame, slots: Slots): boolean =>
  !!(frame.label || slots.label)

export const caption = (frame: FieldFrame, slots: Slots, suffix = '') => (
  <span id={`${frame.id}-label`}>
    {slots.label?.() ?? frame.label}
    {suffix}
    {frame.deprecated && [
      ' ',
      <ElTag class="vsf-el-tag" type="info" size="small" disableTransitions>
        {() => frame.t('deprecated')}
      </ElTag>,
    ]}
  </span>
)

export const keyInput = ({ entryKey, look }: FieldFrame) =>
  entryKey && <KeyInput key="key" entry={entryKey} size={look.size} />
