import {
  defineComponent,
  getCurrentInstance,
  h,
  nextTick,
  onBeforeUnmount,
  onMounted,
  onUpdated,
} from 'vue'
import type { Component, PropType } from 'vue'
import { useFieldContext } from '../../context'
import { focusableIn, wrapperOf } from '../../state/focus'
import type { FieldNode } from '../../state/node'
import { pin } from '../../state/pages'
import type { GapFrame } from '../../themes/contract'
import { BATCH, type Undrawn } from './lazy'

const FIELD_HEIGHT = 72
/** Browsers cannot lay out much more. */
const MAX_HEIGHT = 8_000_000
const AHEAD = '400px'

/** Holds the place of undrawn fields, and draws those that scrolling or Tab reaches. */
export const LazyGap = /* @__PURE__ */ defineComponent({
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
        pin(child)
        return child
      })

    function drawInView(entries: IntersectionObserverEntry[]): void {
      const {
        isIntersecting,
        boundingClientRect: whole,
        intersectionRect: seen,
      } = entries.at(-1)!
      if (!isIntersecting) return
      const { keys } = props.run
      const indexAt = (y: number): number =>
        ((y - whole.top) / (whole.height || 1)) * keys.length
      const first = Math.max(
        0,
        Math.min(Math.floor(indexAt(seen.top)), keys.length - batch()),
      )
      draw(
        keys.slice(
          first,
          Math.max(Math.ceil(indexAt(seen.bottom)), first + batch()),
        ),
      )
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

    let observer: IntersectionObserver | undefined
    function observe(): void {
      if (typeof IntersectionObserver === 'undefined') return
      // Observing anew reports again, should the gap still be in view.
      observer?.disconnect()
      observer ??= new IntersectionObserver(drawInView, {
        rootMargin: AHEAD,
        scrollMargin: AHEAD,
      } as IntersectionObserverInit)
      observer.observe(element())
    }
    onMounted(observe)
    onUpdated(observe)
    onBeforeUnmount(() => observer?.disconnect())

    return () => {
      const { keys, weight } = props.run
      const lines = Math.ceil((keys.length * weight) / props.perLine)
      const frame: GapFrame = {
        height: Math.min(lines * FIELD_HEIGHT, MAX_HEIGHT),
        text: form.t('more'),
        enter,
      }
      return h(theme.value.Gap as Component, { frame })
    }
  },
})
