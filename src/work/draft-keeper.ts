import { download } from '../json/download'
import { messageOf } from '../json/InputError'
import type { Notices } from '../notices'
import { decodeDraft, encodeDraft } from './draft'
import type { SavedWork } from './saved-work'
import type { Slot } from './storage'

/** Reads and writes one draft. A draft that it cannot read stays until the user discards it. */
export function createDraftKeeper(slot: Slot, notices: Notices) {
  let isBlocked = false
  let unsaved: SavedWork | undefined

  function save(work: SavedWork) {
    unsaved = work
    if (isBlocked) return
    const isEmpty = Object.keys(work).length === 0
    if (slot.write(isEmpty ? undefined : encodeDraft(work)))
      notices.dismiss('draft')
    else
      notices.show('draft', {
        tone: 'warning',
        text: 'Your changes will not survive a reload: the browser’s storage is full or switched off. Download them to keep them.',
      })
  }

  function discard() {
    isBlocked = false
    save(unsaved ?? {})
  }

  function load(): SavedWork | undefined {
    const stored = slot.read()
    if (stored === undefined) return
    try {
      return decodeDraft(stored)
    } catch (error) {
      isBlocked = true
      notices.show('draft', {
        tone: 'error',
        text: `Your saved draft could not be opened. ${messageOf(error)} It is kept as it is, and new changes are not saved until you discard it.`,
        actions: [
          {
            label: 'Download draft',
            run: () => download('draft.json', stored),
          },
          { label: 'Discard draft', run: discard },
        ],
      })
    }
  }

  return { load, save }
}
