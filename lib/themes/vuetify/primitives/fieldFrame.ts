import { defineComponent, h, mergeProps, type Ref, type VNode } from 'vue'
import type { Attrs } from '../../kit/define'
import type { FormItemSpec, Primitives } from '../../kit/primitives'
import { isAtSide, markOf, offerLabel } from './innerLabel'

const outerLabel = (item: FormItemSpec): VNode =>
  h(
    item.labelFor ? 'label' : 'div',
    { key: 'label', class: ['vsf-label', markOf(item)], for: item.labelFor },
    [item.label!()],
  )

/** Stands after the control, since only once that is set up is it known whether it took the label. CSS puts it on top. */
const LeftoverLabel = (props: { item: FormItemSpec; takers: Ref<number> }) =>
  props.takers.value ? null : outerLabel(props.item)

function sideAttrs({ frame }: FormItemSpec): Attrs {
  const { labelPosition, labelWidth, inline } = frame.look
  const isAligned = labelWidth === 'auto' && !inline
  return {
    class: ['vsf-side', `vsf-${labelPosition}`, isAligned && 'vsf-aligned'],
    style: isAligned ? undefined : { '--vsf-label-width': labelWidth },
  }
}

const FormItem = /* @__PURE__ */ defineComponent(
  (props: { item: FormItemSpec }) => {
    const takers = offerLabel(() => props.item)
    return () => {
      const { item } = props
      const { label, labelFor, frame } = item
      const isSide = !!label && isAtSide(item)
      const mayFloat = labelFor && !isSide
      const own = { class: { 'vsf-invalid': frame.errors.length > 0 } }
      const main = h(
        'div',
        { key: 'main', class: `vsf-main vsf-holds-${frame.kind}` },
        item.content(),
      )
      return h(
        'div',
        mergeProps(isSide ? sideAttrs(item) : {}, own, item.attrs),
        !label
          ? [main]
          : mayFloat
            ? [main, h(LeftoverLabel, { key: 'leftover', item, takers })]
            : [outerLabel(item), main],
      )
    }
  },
  { name: 'VuetifyFormItem', props: ['item'] },
)

export const formItem: Primitives['formItem'] = (item) => h(FormItem, { item })
