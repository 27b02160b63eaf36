import { shallowReactive } from 'vue'
import { InputError, messageOf } from '../json/InputError'
import { isObject, toJsonText } from '../json/objects'
import { parseJson } from '../json/parse'
import type { DocumentName, SavedDocument } from './saved-work'

export function checkShape(name: DocumentName, data: unknown): void {
  if (name === 'schema' && !isObject(data) && typeof data !== 'boolean')
    throw new InputError('A schema must be an object, true or false.')
  if (name === 'uiSchema' && !isObject(data) && data !== undefined)
    throw new InputError('A uiSchema must be an object.')
}

/** One editor's text, and the last data that could be read from it. */
export function createDocument(name: DocumentName, saved: SavedDocument) {
  let hasCursor = false
  let textIsBehind = false

  const document = shallowReactive({
    name,
    text: '',
    data: undefined as unknown,
    problem: undefined as string | undefined,
    warnings: [] as string[],

    setText(text: string) {
      textIsBehind = false
      document.text = text
      try {
        const { data, warnings } = parseJson(text)
        checkShape(name, data)
        Object.assign(document, { data, warnings, problem: undefined })
      } catch (error) {
        Object.assign(document, { warnings: [], problem: messageOf(error) })
      }
    },

    /** Takes the form's value. Text is never rewritten under the cursor. */
    setData(data: unknown, { keepText = false } = {}) {
      document.data = data
      if (keepText) return
      textIsBehind = true
      if (!hasCursor) catchUp()
    },

    setHasCursor(has: boolean) {
      hasCursor = has
      if (!has && textIsBehind) catchUp()
    },

    restore({ text, lastGood }: SavedDocument) {
      if (lastGood !== undefined) document.setText(lastGood)
      document.setText(text)
    },

    save: (): SavedDocument =>
      document.problem
        ? { text: document.text, lastGood: toJsonText(document.data) }
        : { text: document.text },
  })

  function catchUp() {
    textIsBehind = false
    const text = toJsonText(document.data)
    Object.assign(document, { text, warnings: [], problem: undefined })
  }

  document.restore(saved)
  return document
}

export type JsonDocument = ReturnType<typeof createDocument>
