import { readFileSync } from 'node:fs'
import { join } from 'node:path'

// Users hold links and drafts like these. Add samples; never change one.
const read = (name) => readFileSync(join(__dirname, name), 'utf8').trim()

export const storedLink = read('link-v1.txt')
export const storedDraft = read('draft-v1.json')
