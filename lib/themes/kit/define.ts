import {
  defineComponent,
  type Component,
  type FunctionalComponent,
  type SetupContext,
  type Slots,
  type VNodeChild,
} from 'vue'
import { INLINE, widgetProps, type Part, type WidgetProps } from '../contract'

/** A widget's `additionProps`. */
export type Attrs = SetupContext['attrs']

/** A widget without state: a functional component, which mounts fastest. */
/* @__NO_SIDE_EFFECTS__ */
export function plainWidget(
  render: (props: WidgetProps, attrs: Attrs) => VNodeChild,
): Component {
  const widget: FunctionalComponent<WidgetProps> = (props, { attrs }) =>
    render(props, attrs)
  return Object.assign(widget, {
    props: widgetProps,
    inheritAttrs: false,
    [INLINE]: render,
  })
}

/* @__NO_SIDE_EFFECTS__ */
export function statefulWidget(
  setup: (props: WidgetProps, attrs: Attrs) => () => VNodeChild,
): Component {
  return defineComponent({
    props: widgetProps,
    inheritAttrs: false,
    setup: (props, { attrs }) => setup(props, attrs),
  })
}

/* @__NO_SIDE_EFFECTS__ */
export function plainPart<Frame>(
  render: (frame: Frame, slots: Slots) => VNodeChild,
): Part<Frame> {
  const part: FunctionalComponent<{ frame: Frame }> = (props, { slots }) =>
    render(props.frame, slots)
  return Object.assign(part, {
    props: ['frame'],
    inheritAttrs: false,
    [INLINE]: render,
  })
}
