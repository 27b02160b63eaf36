import { countValues } from '../../core/json'
import type { Form } from '../../state/Form'
import { MAX_DRAWN_AT_ONCE } from '../../state/tree/LazyDrawing'
import { useListener } from '../../utils/useListener'

const isFindKey = ({ key, code, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key === 'F3' ||
  // The code serves keyboards that have no Latin letters.
  ((ctrlKey || metaKey) && (/^f$/i.test(key) || code === 'KeyF'))

/** Printing and the browser's search see only what is drawn, so they make the form draw the rest. */
export function useWholePage({ env, lazy }: Form): void {
  function drawAll(event: Event): void {
    if (event.type === 'keydown' && !isFindKey(event as KeyboardEvent)) return
    if (
      countValues(env.store.drawable, MAX_DRAWN_AT_ONCE + 1) <=
      MAX_DRAWN_AT_ONCE
    )
      lazy.drawUpTo(MAX_DRAWN_AT_ONCE)
  }
  useListener(() => window, ['beforeprint', 'keydown'], drawAll)
}
