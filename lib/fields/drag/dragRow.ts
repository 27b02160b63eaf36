import { edgeScroller } from './edgeScroll'

interface Row {
  index: number
  element: HTMLElement
}

export interface DragOptions {
  row: HTMLElement
  /** The list's drawn, movable rows. A long list has gaps. */
  rows(): Row[]
  index: number
  /** Gets the index that the row has after the move. */
  drop(toIndex: number): void
}

/** A press that moves less than this is a click. */
const SLACK_PX = 4
const LIFTED = { opacity: '0.6', zIndex: '1' }

const lineAt = (side: 'top' | 'bottom') => ({
  boxShadow: `0 ${side === 'top' ? -3 : 3}px 0 var(--vsf-primary,Highlight)`,
})

/** Sets styles, and gives a function that takes them back. */
function restyle({ style }: HTMLElement, styles: Record<string, string>) {
  const before = Object.keys(styles).map((name) => [
    name,
    Reflect.get(style, name) ?? '',
  ])
  Object.assign(style, styles)
  return (): void => void Object.assign(style, Object.fromEntries(before))
}

const distance = (box: DOMRect, { clientX: x, clientY: y }: PointerEvent) =>
  Math.hypot(
    Math.max(box.left - x, 0, x - box.right),
    Math.max(box.top - y, 0, y - box.bottom),
  )

/** Follows the pointer that pressed a row's handle. The row takes the place of the one that it is let go over. */
export function dragRow(event: PointerEvent, options: DragOptions): void {
  const { row, index } = options
  const grabbedAt = event.clientY - row.getBoundingClientRect().top
  const scrollAt = edgeScroller(row)
  let pointer: PointerEvent | undefined
  let target = index
  let marks: (() => void)[] = []
  let frame = 0

  function unmark(): void {
    for (const undo of marks) undo()
    marks = []
  }

  function follow(at: PointerEvent): void {
    unmark()
    const rows = options
      .rows()
      .map((one) => ({ ...one, box: one.element.getBoundingClientRect() }))
    if (!rows.length) return
    const nearest = rows.reduce((best, one) =>
      distance(one.box, at) < distance(best.box, at) ? one : best,
    )
    target = nearest.index
    const { top, height } = row.getBoundingClientRect()
    // Kept inside the list, or the row would lengthen the page and the scrolling would never end.
    const lowest = Math.max(...rows.map(({ box }) => box.bottom)) - height
    const highest = Math.min(...rows.map(({ box }) => box.top))
    const wanted = Math.max(Math.min(at.clientY - grabbedAt, lowest), highest)
    marks.push(restyle(row, { ...LIFTED, translate: `0 ${wanted - top}px` }))
    if (target !== index)
      marks.push(
        restyle(nearest.element, lineAt(target < index ? 'top' : 'bottom')),
      )
  }

  function everyFrame(): void {
    scrollAt(pointer!.clientY)
    follow(pointer!)
    frame = requestAnimationFrame(everyFrame)
  }

  function track(moved: PointerEvent): void {
    if (moved.pointerId !== event.pointerId) return
    const way = Math.hypot(
      moved.clientX - event.clientX,
      moved.clientY - event.clientY,
    )
    if (!pointer && way < SLACK_PX) return
    if (!pointer) frame = requestAnimationFrame(everyFrame)
    pointer = moved
  }

  function release(released: PointerEvent): void {
    if (released.pointerId !== event.pointerId) return
    track(released)
    if (pointer) follow(pointer)
    end()
    if (target !== index) options.drop(target)
  }

  function cancelOnEscape(pressed: KeyboardEvent): void {
    if (pressed.key !== 'Escape') return
    // A dialog around the form stays open.
    pressed.preventDefault()
    pressed.stopPropagation()
    end()
  }

  const listening = new AbortController()
  function end(): void {
    listening.abort()
    cancelAnimationFrame(frame)
    unmark()
  }

  const { signal } = listening
  const first = { signal, capture: true }
  addEventListener('pointermove', track, first)
  addEventListener('pointerup', release, first)
  addEventListener('pointercancel', end, first)
  addEventListener('keydown', cancelOnEscape, first)
  addEventListener('blur', end, { signal })
}
