import {
  cloneVNode,
  Comment,
  defineComponent,
  h,
  inject,
  mergeProps,
  Text,
} from 'vue'
import type { Component, PropType, SlotsType, VNode } from 'vue'
import { FIELD_CONTEXT } from './context'
import { toArray } from './core/json'
import { ariaOf } from './fields/widgets/aria'
import { toLength } from './fields/frame'
import { Placed } from './fields/layouts/Placed'
import { useFieldAt } from './SchemaField'
import { useFormId } from './utils/useFormId'
import { useLanguage } from './state/props/useLanguage'
import { useTheme } from './ThemeProvider'
import type {
  FieldFrame,
  LabelPosition,
  Look,
  Size,
  WidgetProps,
} from './themes/contract'

/** With `path`, the slot also gets the rest of a widget's props. */
export type FormItemSlotProps = Pick<WidgetProps, 'id' | 'aria' | 'errors'> &
  Partial<WidgetProps>

/** A lone control that has no id is tied to the label and the errors without the app's help. */
function tied(
  content: VNode[],
  { id, aria, onBlur }: FormItemSlotProps,
): VNode[] {
  const controls = content.filter(
    ({ type }) => type !== Comment && type !== Text,
  )
  const [control] = controls
  const isControl =
    controls.length === 1 &&
    (typeof control.type === 'object' ||
      /^(input|select|textarea)$/.test(String(control.type)))
  if (!isControl || control.props?.id) return content
  return content.map((one) =>
    one === control
      ? cloneVNode(one, { id, ...aria, onFocusout: onBlur })
      : one,
  )
}

/** Only the settings that are given, so that the form's fill in the rest. */
const lookOf = ({
  size,
  labelPosition,
  labelWidth,
}: Pick<Look, 'size' | 'labelPosition'> & {
  labelWidth?: string | number
}): Look => ({
  ...(size && { size }),
  ...(labelPosition && { labelPosition }),
  ...(labelWidth !== undefined && { labelWidth: toLength(labelWidth) }),
})

/** The theme's label, help and errors around any control. With `path`, inside a form, it shows that field's. */
export const FormItem = /* @__PURE__ */ defineComponent({
  name: 'FormItem',
  inheritAttrs: false,
  props: {
    path: String,
    label: String,
    description: String,
    help: String,
    required: { type: Boolean, default: undefined },
    errors: [String, Array] as PropType<string | readonly string[]>,
    size: String as PropType<Size>,
    labelPosition: String as PropType<LabelPosition>,
    labelWidth: [String, Number],
  },
  slots: Object as SlotsType<{
    default?: (props: FormItemSlotProps) => unknown
    label?: () => unknown
  }>,
  setup(props, { attrs, slots }) {
    const context = inject(FIELD_CONTEXT, undefined)
    const theme = context?.theme ?? useTheme(() => undefined)
    const t =
      context?.form.env.t ??
      useLanguage(
        () => undefined,
        () => undefined,
      ).t
    const id = useFormId()
    const node = context && useFieldAt(context.form, () => props.path ?? '')
    const control = (given: FormItemSlotProps): VNode[] =>
      tied((slots.default?.(given) ?? []) as VNode[], given)

    return () => {
      const { path, label, description, help, required } = props
      const ownLook = lookOf(props)
      if (node && path !== undefined)
        return (
          node.value && (
            <Placed
              {...attrs}
              node={node.value}
              control={(given) => control(given)}
              texts={{ label, description, help, required }}
              labelSlot={slots.label && (() => slots.label!() as VNode[])}
              ownLook={ownLook}
            />
          )
        )

      const { class: classes, style } = mergeProps(attrs)
      const frame: FieldFrame = {
        kind: 'control',
        path,
        id: id.value,
        label: label ?? '',
        required: !!required,
        deprecated: false,
        disabled: false,
        description,
        help,
        errors: toArray(props.errors).filter(Boolean),
        empty: false,
        choosers: [],
        actions: [],
        class: classes,
        style: style as FieldFrame['style'],
        look: { ...context?.look.value, ...ownLook },
        ownSize: ownLook.size,
        t,
      }
      const given = { id: frame.id, aria: ariaOf(frame), errors: frame.errors }
      const field = () =>
        h(
          theme.value.Field as Component,
          { frame },
          {
            default: () => control(given),
            ...(slots.label && { label: slots.label }),
          },
        )
      // Alone, it brings the theme's root along, which carries the styles.
      return context
        ? field()
        : h(
            theme.value.Form as Component,
            { frame: { tag: 'div', attrs: {}, look: frame.look } },
            { default: field },
          )
    }
  },
})
