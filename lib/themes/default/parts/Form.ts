import { defineComponent, h, mergeProps, type PropType } from 'vue'
import type { FormFrame } from '../../contract'
import { globalSheet } from '../../shared/globalSheet'
import { css } from '../styles'
import { useAlignedLabels } from './useAlignedLabels'

const useStyles = globalSheet('vsf', css)

export const Form = /* @__PURE__ */ defineComponent({
  props: { frame: { type: Object as PropType<FormFrame>, required: true } },
  inheritAttrs: false,
  setup(props, { slots }) {
    useStyles()
    useAlignedLabels(() => props.frame.look.labelWidth === 'auto')
    return () => {
      const { tag, attrs, look } = props.frame
      const own = {
        class: [
          'vsf-form',
          look.size && `vsf-${look.size}`,
          look.dense && 'vsf-dense',
          look.inline && 'vsf-inline',
        ],
      }
      return h(tag, mergeProps(own, attrs), slots.default?.())
    }
  },
})
