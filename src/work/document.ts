import { shallowReactive } from 'vue'
import { InputError, messageOf } from '../json/InputError'
import { isObject, toJsonText } from '../json/objects'
import { isEqual } from '../text/compare'
import { detect } from '../text/detect'
import type { FileTraits } from '../text/file'
import {
  isRefusal,
  type FormatName,
  type Reading,
  type Refusal,
} from '../text/format'
import { canRead, loadReader, readText } from '../text/readers'
import { createRewriter } from '../text/rewriter'
import type { DocumentName, SavedDocument } from './saved-work'

export function checkShape(name: DocumentName, data: unknown): void {
  if (name === 'schema' && !isObject(data) && typeof data !== 'boolean')
    throw new InputError('A schema must be an object, true or false.')
  if (name === 'uiSchema' && !isObject(data) && data !== undefined)
    throw new InputError('A uiSchema must be an object.')
}

/** The form edits its value in place, so it never shares one with a reading. */
const copyOf = (data: unknown): unknown =>
  data === undefined ? undefined : JSON.parse(JSON.stringify(data))

/** One editor's text, and the last data that could be read from it. */
export function createDocument(name: DocumentName, saved: SavedDocument) {
  let hasCursor = false
  let textIsBehind = false
  let rewriter = createRewriter(readText('', 'json'))
  /** What was restored, while its reader is missing. It is saved again as it came. */
  let unread: SavedDocument | undefined

  const document = shallowReactive({
    name,
    text: '',
    format: 'json' as FormatName,
    file: undefined as FileTraits | undefined,
    data: undefined as unknown,
    problem: undefined as string | undefined,
    warnings: [] as string[],
    /** Why `data` holds an edit that the text does not. */
    refusal: undefined as Refusal | undefined,

    /** Takes typed or pasted text, in either format. */
    setText(typed: string) {
      const { text, format } = detect(typed, { previous: document })
      unread = undefined
      if (canRead(format)) return read(text, format)
      Object.assign(document, { text, format })
      void loadReader(format).then(() => {
        if (document.text === text) read(text, format)
      })
    },

    /** Takes the form's value. Text is never rewritten under the cursor. */
    setData(data: unknown, { keepText = false } = {}) {
      document.data = data
      // Text that could not be read for want of a reader may be perfectly good.
      if (keepText || unread || !canRead(document.format)) return
      textIsBehind = true
      if (!hasCursor) catchUp()
    },

    setHasCursor(has: boolean) {
      hasCursor = has
      if (!has && textIsBehind) catchUp()
    },

    /** Ends a refusal with one of its choices. */
    choose(result: Reading) {
      rewriter.accept(result)
      show(result)
      if (!isEqual(result.data, document.data))
        document.data = copyOf(result.data)
    },

    /** Ends a refusal by going back to what the text says. */
    discardEdit: () => document.choose(rewriter.current),

    restore(from: SavedDocument) {
      const { text, format = 'json', lastGood, lastGoodFormat = 'json' } = from
      unread = canRead(format) && canRead(lastGoodFormat) ? undefined : from
      document.file = from.file
      if (lastGood !== undefined) read(lastGood, lastGoodFormat)
      read(text, format)
      if (from.unwritten !== undefined) restoreEdit(from.unwritten)
    },

    save(): SavedDocument {
      const { text, format, file, problem, refusal } = document
      const good = rewriter.current
      return (
        unread ?? {
          text,
          ...(format !== 'json' && { format }),
          ...(file && { file }),
          ...(problem && { lastGood: good.text }),
          ...(problem &&
            good.format !== 'json' && { lastGoodFormat: good.format }),
          ...(refusal && { unwritten: toJsonText(document.data) }),
        }
      )
    },
  })

  function show({ text, format, warnings }: Reading) {
    const faults = { problem: undefined, refusal: undefined }
    Object.assign(document, { text, format, warnings }, faults)
  }

  function read(text: string, format: FormatName) {
    textIsBehind = false
    try {
      const reading = readText(text, format)
      checkShape(name, reading.data)
      rewriter = createRewriter(reading)
      show(reading)
      document.data = copyOf(reading.data)
    } catch (error) {
      const problem = messageOf(error)
      Object.assign(document, { text, format, warnings: [], problem })
    }
  }

  function restoreEdit(json: string) {
    try {
      const keepText = document.problem !== undefined
      document.setData(readText(json, 'json').data, { keepText })
    } catch (error) {
      const reason = `The saved edit is damaged. ${messageOf(error)}`
      document.refusal = { reason, choices: [] }
    }
  }

  function catchUp() {
    textIsBehind = false
    const result = rewriter.rewrite(copyOf(document.data))
    if (isRefusal(result)) document.refusal = result
    else show(result)
  }

  document.restore(saved)
  return document
}

export type TextDocument = ReturnType<typeof createDocument>
