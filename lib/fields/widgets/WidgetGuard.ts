import {
  defineComponent,
  getCurrentInstance,
  h,
  onErrorCaptured,
  type FunctionalComponent,
  type PropType,
} from 'vue'
import type { FieldNode } from '../../state/tree/FieldNode'

/** Vue names the phase in development, and numbers it in production. */
const WHILE_DRAWING = /^(setup|render)|runtime-[01]$/

const Content: FunctionalComponent = (_, { slots }) => slots.default!()

/** Keeps a widget that throws from taking the form down. If it cannot draw, a built-in one takes over. */
export const WidgetGuard = /* @__PURE__ */ defineComponent({
  name: 'WidgetGuard',
  props: {
    node: { type: Object as PropType<FieldNode>, required: true },
    widget: { type: null as unknown as PropType<unknown> },
  },
  setup(props, { slots }) {
    const { config } = getCurrentInstance()!.appContext
    onErrorCaptured((thrown, instance, phase) => {
      if (config.errorHandler) config.errorHandler(thrown, instance, phase)
      else console.error(thrown)
      if (WHILE_DRAWING.test(phase)) {
        const { node, widget } = props
        node.widget.markCrashed(widget, node.value, !!node.input.draft)
      }
      return false
    })
    // One level down, so that a slot of the app's that throws is caught as well.
    return () => h(Content, null, { default: () => slots.default!() })
  },
})
