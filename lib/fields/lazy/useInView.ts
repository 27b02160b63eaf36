import { onBeforeUnmount, onMounted, onUpdated } from 'vue'

const AHEAD = '400px'
/** Pixels per frame, more than a held Page Down gives: the page is on its way to somewhere else. */
const FLYING = 1200
/** A flight is over when the page has stood still for this many milliseconds. */
const LANDED = 50

/** When the page last moved in a flight. It is shared, as an element may only see the slow end of one. */
let flewAt = -Infinity

/**
 * Reports an element that is in or near the view, but not while the page flies past it:
 * drawing along the way would move the place that it is heading for.
 */
export function useInView(
  element: () => Element,
  onSeen: (entry: IntersectionObserverEntry, isAtRest: boolean) => void,
  onLaidOut: (top: number) => void,
): void {
  let observer: IntersectionObserver | undefined
  let lastTop: number | undefined
  let isFlying = false

  function look(entries: IntersectionObserverEntry[]): void {
    const entry = entries.at(-1)!
    const { isIntersecting, boundingClientRect, time } = entry
    if (boundingClientRect.height) onLaidOut(boundingClientRect.top)
    if (isIntersecting) {
      const isFirstLook = lastTop === undefined
      const moved = Math.abs(
        boundingClientRect.top - (lastTop ?? boundingClientRect.top),
      )
      lastTop = boundingClientRect.top
      isFlying ||= moved > FLYING || time - flewAt < LANDED
      if (isFlying && moved) flewAt = time
      if (isFirstLook || time - flewAt < LANDED) return observe()
      onSeen(entry, !moved)
    }
    lastTop = undefined
    isFlying = false
  }

  /** Observing anew reports again in the next frame. */
  function observe(): void {
    if (typeof IntersectionObserver === 'undefined') return
    observer?.disconnect()
    observer ??= new IntersectionObserver(look, {
      rootMargin: AHEAD,
      scrollMargin: AHEAD,
    } as IntersectionObserverInit)
    observer.observe(element())
  }
  onMounted(observe)
  onUpdated(observe)
  onBeforeUnmount(() => observer?.disconnect())
}
