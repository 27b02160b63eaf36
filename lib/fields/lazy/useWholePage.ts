import { countValues } from '../../core/json'
import type { Form } from '../../state/Form'
import { useListener } from '../../utils/useListener'

/** Drawing more fields than this would hold the page up for seconds. */
const MAX_FIELDS = 5000

const isFindKey = ({ key, code, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  key === 'F3' ||
  // The code serves keyboards that have no Latin letters.
  ((ctrlKey || metaKey) && (/^f$/i.test(key) || code === 'KeyF'))

/** Printing and the browser's search see only what is drawn, so they make the form draw the rest. */
export function useWholePage({ env, lazy }: Form): void {
  function drawAll(event: Event): void {
    if (event.type === 'keydown' && !isFindKey(event as KeyboardEvent)) return
    if (countValues(env.store.drawable, MAX_FIELDS + 1) <= MAX_FIELDS)
      lazy.drawUpTo(MAX_FIELDS)
  }
  useListener(() => window, ['beforeprint', 'keydown'], drawAll)
}
