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
import { holdPlace } from './holdPlace'
import { BATCH, type Undrawn } from './lazy'

const FIELD_HEIGHT = 72
/** Browsers cannot lay out much more. */
const MAX_HEIGHT = 8_000_000
const AHEAD = '400px'

/** All gaps of a very long list shrink alike, so that each still gives way to the rows that it draws. */
function heightOf({ keys, weight, among }: Undrawn, perLine: number): number {
  const height = (count: number): number =>
    Math.ceil((count * weight) / perLine) * FIELD_HEIGHT
  // In powers of two, so that a new row does not move the others.
  const scale = 2 ** Math.ceil(Math.log2(height(among) / MAX_HEIGHT))
  return Math.ceil(height(keys.length) / Math.max(1, scale))
}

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
      const end = Math.max(Math.ceil(indexAt(seen.bottom)), first + batch())
      draw(keys.slice(first, end))
      if (end >= keys.length) void holdPlace(element(), form.host.element()!)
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
      const frame: GapFrame = {
        height: heightOf(props.run, props.perLine),
        text: form.t('more'),
        enter,
      }
      return h(theme.value.Gap as Component, { frame })
    }
  },
})
