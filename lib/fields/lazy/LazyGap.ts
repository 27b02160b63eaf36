import {
  defineComponent,
  getCurrentInstance,
  h,
  nextTick,
  onMounted,
  onUnmounted,
} from 'vue'
import type { Component, PropType } from 'vue'
import { useFieldContext } from '../../context'
import { wrapperOf } from '../../state/focus/elements'
import type { FieldNode } from '../../state/tree/FieldNode'
import { reach } from '../../state/tree/reveal'
import { focusableIn } from '../../utils/dom'
import type { GapFrame } from '../../themes/contract'
import { heightOf, measureAbove } from './gapHeight'
import { holdPlace } from './holdPlace'
import { BATCH, type Undrawn } from './splitDrawn'
import { useInView } from './useInView'

/** Holds the place of undrawn fields, and draws those that scrolling or Tab reaches. */
export const LazyGap = /* @__PURE__ */ defineComponent({
  name: 'LazyGap',
  props: {
    node: { type: Object as PropType<FieldNode>, required: true },
    run: { type: Object as PropType<Undrawn>, required: true },
    /** How many fields share a line. */
    perLine: { type: Number, required: true },
  },
  setup(props) {
    const { theme, form } = useFieldContext()
    const instance = getCurrentInstance()!
    const element = (): Element => instance.subTree.el as Element
    const batch = (): number => Math.ceil(BATCH / props.run.weight)
    const draw = (keys: Undrawn['keys']): FieldNode[] =>
      keys.map((key) => {
        const child = props.node.child(key)
        reach(child)
        return child
      })

    function drawInView(
      {
        boundingClientRect: whole,
        intersectionRect: seen,
      }: IntersectionObserverEntry,
      isAtRest: boolean,
    ): void {
      const { keys } = props.run
      const indexAt = (y: number): number =>
        ((y - whole.top) / (whole.height || 1)) * keys.length
      const first = Math.max(
        0,
        Math.min(Math.floor(indexAt(seen.top)), keys.length - batch()),
      )
      const end = Math.max(Math.ceil(indexAt(seen.bottom)), first + batch())
      draw(keys.slice(first, end))
      // Scrolling from code would end a smooth scroll or a flick.
      if (end >= keys.length && isAtRest)
        void holdPlace(element(), form.env.host.element()!)
    }

    async function enter({ relatedTarget }: FocusEvent): Promise<void> {
      const isBackwards =
        relatedTarget instanceof Node &&
        !!(
          element().compareDocumentPosition(relatedTarget) &
          Node.DOCUMENT_POSITION_FOLLOWING
        )
      const keys = isBackwards ? props.run.keys.toReversed() : props.run.keys
      for (let start = 0, size = batch(); start < keys.length; start += size) {
        const drawn = draw(keys.slice(start, start + size))
        await nextTick()
        for (const child of drawn) {
          const controls = focusableIn(wrapperOf(child))
          if (controls.length) return controls.at(isBackwards ? -1 : 0)!.focus()
        }
      }
    }

    useInView(element, drawInView, (top) => measureAbove(props, top))
    onMounted(() => form.lazy.countGap(1))
    onUnmounted(() => form.lazy.countGap(-1))

    return () => {
      const frame: GapFrame = {
        height: heightOf(props),
        text: form.env.t('more'),
        enter,
      }
      return h(theme.value.Gap as Component, { frame })
    }
  },
})
