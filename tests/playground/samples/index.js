import { readFileSync } from 'node:fs'
import { join } from 'node:path'

// Users hold links and drafts like these. Add samples; never change one.
const read = (name) => readFileSync(join(__dirname, name), 'utf8').trim()

export const storedLink = read('link-v1.txt')
export const storedDraft = read('draft-v1.json')
export const storedLink2 = read('link-v2.txt')
export const storedDraft2 = read('draft-v2.json')

/** Unevenly formatted documents, full of what a printer would change. */
export const serviceYaml = `${read('service.yaml')}\n`
export const serviceJson = `${read('service.jsonc')}\n`
