import { ElForm, useFormSize } from 'element-plus'
import { defineComponent, h, mergeProps, type PropType } from 'vue'
import type { FormFrame } from '../../contract'
import { formStyler } from '../../kit/parts/formStyler'
import { globalSheet } from '../../kit/sheets/globalSheet'
import {
  elementSize,
  labelPositionOf,
  labelWidthOf,
  useDisabled,
} from '../config'
import { css } from '../styles'

export const styleForm = formStyler(globalSheet('vsf-el', css), (look) => [
  'vsf-el-form',
  look.dense && 'vsf-dense',
  look.inline && 'vsf-el-inline',
])

export const Form = /* @__PURE__ */ defineComponent({
  props: { frame: { type: Object as PropType<FormFrame>, required: true } },
  inheritAttrs: false,
  setup(props, { slots }) {
    // The ElForm below hides the app's own from all that is inside it.
    const outerSize = useFormSize()
    const isDisabled = useDisabled()
    return () => {
      const { tag, attrs, look } = props.frame
      const size = elementSize(look.size) ?? outerSize.value
      // ElForm is always a `form` element, and forms cannot nest.
      if (tag !== 'form')
        return h(
          tag,
          mergeProps({ class: ['el-form', size && `el-form--${size}`] }, attrs),
          slots.default?.(),
        )
      // It gets no model and its items no `prop`, so it validates nothing.
      const settings = {
        size,
        disabled: isDisabled.value,
        labelPosition: labelPositionOf(look),
        labelWidth: labelWidthOf(look),
      }
      return h(ElForm, mergeProps(settings, attrs), () => slots.default?.())
    }
  },
})
