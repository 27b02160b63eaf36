import { DOCUMENT_NAMES, type DocumentName } from '../work/saved-work'

/** A file field in the form takes its own drops. */
const isOurs = (event: DragEvent) =>
  event.dataTransfer?.types.includes('Files') &&
  !event.defaultPrevented &&
  !(event.target instanceof HTMLInputElement && event.target.type === 'file')

function documentUnder({ target }: DragEvent) {
  const panel = (target as Element).closest<HTMLElement>('[data-document]')
  return DOCUMENT_NAMES.find((name) => name === panel?.dataset.document)
}

/** Listeners that open dropped files, with the name of the editor under them if there is one. */
export const fileDrop = (
  open: (files: File[], name?: DocumentName) => void,
) => ({
  onDragover(event: DragEvent) {
    if (isOurs(event)) event.preventDefault()
  },
  onDrop(event: DragEvent) {
    if (!isOurs(event)) return
    event.preventDefault()
    const files = [...(event.dataTransfer?.files ?? [])]
    const name = files.length === 1 ? documentUnder(event) : undefined
    open(files, name)
  },
})
