import { messageOf } from '../json/InputError'
import type { Notices } from '../notices'
import { encodeLink } from './link'
import type { SavedWork } from './saved-work'

/** Chrome refuses a longer address. */
const MAX_LINK_LENGTH = 2_000_000

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    return false
  }
}

export async function share(work: SavedWork, notices: Notices): Promise<void> {
  try {
    const link = new URL(await encodeLink(work), location.href).href
    if (link.length > MAX_LINK_LENGTH)
      throw new Error('It would be too long for a browser.')
    const lead = (await copy(link)) ? 'Link copied.' : 'Copy this link.'
    notices.show('link', {
      tone: 'info',
      text: `${lead} It holds the schema, the uiSchema, the mode, the locale, the theme and everything typed in the form.`,
      link,
    })
  } catch (error) {
    notices.show('link', {
      tone: 'error',
      text: `No link could be made. ${messageOf(error)} Download the files instead.`,
    })
  }
}
