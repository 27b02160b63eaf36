import { moveRow } from '../state/edits/lists'
import { wrapperOf } from '../state/focus/elements'
import type { Form } from '../state/Form'
import type { FieldNode } from '../state/tree/FieldNode'
import { isDisabled, isReadonly } from '../state/tree/uiConditions'
import type { Grip } from '../themes/contract'

function drawnRows(list: FieldNode): { index: number; element: HTMLElement }[] {
  const elements =
    wrapperOf(list)?.querySelectorAll<HTMLElement>('[data-path]') ?? []
  const byPath = new Map(
    [...elements].map((element) => [element.dataset.path, element]),
  )
  const rows: ReturnType<typeof drawnRows> = []
  list.children.forEach(({ key, descriptor }) => {
    const element = descriptor.role === 'row' && byPath.get(descriptor.path)
    if (element) rows.push({ index: key as number, element })
  })
  return rows
}

async function startDrag(
  event: PointerEvent,
  row: FieldNode,
  { editor }: Form,
): Promise<void> {
  if (event.button) return
  event.preventDefault()
  let isReleased = false
  const loading = new AbortController()
  for (const type of ['pointerup', 'pointercancel'])
    window.addEventListener(type, () => (isReleased = true), {
      signal: loading.signal,
      capture: true,
    })
  const { dragRow } = await import('./drag/dragRow').finally(() =>
    loading.abort(),
  )
  const element = wrapperOf(row)
  if (!isReleased && element)
    dragRow(event, {
      row: element,
      rows: () => drawnRows(row.parent!),
      index: row.key as number,
      drop: (to) => moveRow(editor, row, to),
    })
}

/** The handle of a row that has somewhere to go. */
export function gripOf(row: FieldNode, form: Form): Grip | undefined {
  const { role, isLast } = row.descriptor
  if (role !== 'row') return
  const list = row.parent!
  const isAlone = isLast && row.key === list.shape.tupleLength
  if (
    isAlone ||
    list.descriptor.ui.movable === false ||
    isReadonly(list) ||
    isDisabled(row)
  )
    return
  return {
    label: row.env.t('drag'),
    start: (event) => void startDrag(event, row, form).catch(console.error),
  }
}
