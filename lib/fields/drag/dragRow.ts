export interface DragOptions {
  row: HTMLElement
  /** The list's drawn, movable rows. A long list has gaps. */
  rows(): { index: number; element: HTMLElement }[]
  index: number
  /** Gets the index that the row has after the move. */
  drop(toIndex: number): void
}

/** Follows the pointer that pressed a row's handle, until it lets go. */
export function dragRow(event: PointerEvent, options: DragOptions): void {
  event.view?.addEventListener(
    'pointerup',
    ({ clientY }) => {
      const target = options
        .rows()
        .find(({ element }) => element.getBoundingClientRect().bottom > clientY)
      if (target && target.index !== options.index) options.drop(target.index)
    },
    { once: true },
  )
}
