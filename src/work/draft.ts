import { isObject } from '../json/objects'
import {
  checkVersion,
  damaged,
  isSavedWork,
  parseStored,
  VERSION,
  type SavedWork,
} from './saved-work'

export const encodeDraft = (work: SavedWork): string =>
  JSON.stringify({ version: VERSION, work })

export function decodeDraft(text: string): SavedWork {
  const draft = parseStored(text)
  if (!isObject(draft)) throw damaged()
  checkVersion(draft.version)
  if (!isSavedWork(draft.work)) throw damaged()
  return draft.work
}
