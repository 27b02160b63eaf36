import { nextTick } from 'vue'

function scrollerOf(element: Element): Element {
  const { body, scrollingElement } = element.ownerDocument
  for (
    let one = element.parentElement;
    one && one !== body.parentElement;
    one = one.parentElement
  )
    if (one.scrollTop && /auto|scroll/.test(getComputedStyle(one).overflowY))
      return one
  return scrollingElement!
}

/** Reads where whatever follows a gap begins. */
function edgeAfter(gap: Element, form: Element): () => number | undefined {
  for (let one = gap; one !== form; one = one.parentElement ?? form) {
    const next = one.nextElementSibling
    if (next)
      return () =>
        next.isConnected ? next.getBoundingClientRect().top : undefined
  }
  return () => form.getBoundingClientRect().bottom
}

/**
 * Fields are never just as tall as their gap. When the next redraw fills the end of a gap that
 * starts above the view, this keeps what follows still. Browsers would hold on to the gap's top.
 */
export async function holdPlace(gap: Element, form: Element): Promise<void> {
  const scroller = scrollerOf(gap)
  const viewTop =
    scroller === gap.ownerDocument.scrollingElement
      ? 0
      : scroller.getBoundingClientRect().top
  if (gap.getBoundingClientRect().top >= viewTop) return
  const edge = edgeAfter(gap, form)
  const before = edge()!
  await nextTick()
  const top = (edge() ?? before) - before
  if (Math.abs(top) >= 1) scroller.scrollBy({ top, behavior: 'instant' })
}
