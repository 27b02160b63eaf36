import { download } from '../json/download'
import { messageOf } from '../json/InputError'
import type { Notice, Notices } from '../notices'
import { decodeDraft, encodeDraft } from './draft'
import type { SavedWork } from './saved-work'
import type { Slot } from './storage'

/** Reads and writes one draft. A draft that it cannot read stays until the user discards it. */
export function createDraftKeeper(slot: Slot, notices: Notices) {
  let blocked: Notice | undefined
  let unsaved: SavedWork | undefined

  function save(work: SavedWork) {
    unsaved = work
    // Shown again, so that nobody works on without knowing that nothing is saved.
    if (blocked) return notices.show('draft', blocked)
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
    blocked = undefined
    save(unsaved ?? {})
  }

  function load(): SavedWork | undefined {
    const stored = slot.read()
    if (stored === undefined) return
    try {
      return decodeDraft(stored)
    } catch (error) {
      blocked = {
        tone: 'error',
        text: `Your saved draft could not be opened. ${messageOf(error)} It is kept as it is, and new changes are not saved until you discard it.`,
        actions: [
          {
            label: 'Download draft',
            run: () => download('draft.json', stored),
          },
          { label: 'Discard draft', run: discard },
        ],
      }
      notices.show('draft', blocked)
    }
  }

  return { load, save }
}
