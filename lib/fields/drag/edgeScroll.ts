const EDGE_PX = 48
const MAX_STEP_PX = 18

/** How far to scroll in one frame: the nearer the edge, the faster. */
function stepAt(y: number, top: number, bottom: number): number {
  const edge = Math.min(EDGE_PX, (bottom - top) / 4)
  const depth = (distance: number) =>
    Math.min(Math.max(1 - distance / edge, 0), 1)
  return Math.round((depth(bottom - y) - depth(y - top)) * MAX_STEP_PX)
}

/** Gives a function that scrolls the innermost box around `element` that has `y` at its edge and can still move. */
export function edgeScroller(element: HTMLElement): (y: number) => void {
  const page = element.ownerDocument.scrollingElement
  const boxes: Element[] = []
  for (let box = element.parentElement; box; box = box.parentElement)
    if (box === page || /auto|scroll/.test(getComputedStyle(box).overflowY))
      boxes.push(box)

  return (y) => {
    for (const box of boxes) {
      const { top, bottom } =
        box === page
          ? { top: 0, bottom: Infinity }
          : box.getBoundingClientRect()
      const step = stepAt(y, Math.max(top, 0), Math.min(bottom, innerHeight))
      if (!step) continue
      const before = box.scrollTop
      box.scrollBy({ top: step, behavior: 'instant' })
      if (box.scrollTop !== before) return
    }
  }
}
