import { isObject } from '../json/objects'
import {
  checkVersion,
  damaged,
  isSavedWork,
  parseStored,
  type SavedWork,
} from './saved-work'

const VERSION = 1

export const encodeDraft = (work: SavedWork): string =>
  JSON.stringify({ version: VERSION, work })

export function decodeDraft(text: string): SavedWork {
  const draft = parseStored(text)
  if (!isObject(draft)) throw damaged()
  checkVersion(draft.version, VERSION)
  if (!isSavedWork(draft.work)) throw damaged()
  return draft.work
}
