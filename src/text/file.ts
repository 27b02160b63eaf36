import { decodeText } from '../json/decode'
import { atLine, InputError } from '../json/InputError'
import { isObject } from '../json/objects'
import { detect, formatNamed, type Written } from './detect'
import { loadReader, readText } from './readers'

export const MAX_FILE_BYTES = 5 * 1024 * 1024

const LINE_ENDS = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' }
type LineEnd = keyof typeof LINE_ENDS

/** What a download needs to match the opened file. In the editors, every line ends in a line feed. */
export interface FileTraits {
  name: string
  lineEnd: LineEnd
  /** It began with UTF-8's byte-order mark. */
  hasMark: boolean
}

export const isFileTraits = (value: unknown): value is FileTraits =>
  isObject(value) &&
  typeof value.name === 'string' &&
  typeof value.hasMark === 'boolean' &&
  Object.keys(LINE_ENDS).some((end) => end === value.lineEnd)

/** The most common line end, and a warning if there are others. */
function lineEndOf(text: string) {
  const ends = (text.match(/\r\n?|\n/g) ?? []) as LineEnd[]
  const count = (end: LineEnd) => ends.filter((each) => each === end).length
  const [lineEnd] = (Object.keys(LINE_ENDS) as LineEnd[]).sort(
    (a, b) => count(b) - count(a),
  )
  const odd = ends.findIndex((end) => end !== lineEnd)
  const message = `the line ends are mixed, and all become ${LINE_ENDS[lineEnd]}.`
  return { lineEnd, warnings: odd < 0 ? [] : [atLine(odd + 1, message)] }
}

export async function readFile(file: File) {
  if (file.size > MAX_FILE_BYTES)
    throw new InputError('It is larger than the limit of 5 MB.')
  const bytes = new Uint8Array(await file.arrayBuffer())
  const raw = decodeText(bytes)
  const { text, format } = detect(raw.replace(/\r\n?/g, '\n'), {
    fileName: file.name,
  })
  await loadReader(format)
  const { data, warnings } = readText(text, format)
  if (data === undefined) throw new InputError('It is empty.')

  const ends = lineEndOf(raw)
  const hasMark = [0xef, 0xbb, 0xbf].every((byte, i) => bytes[i] === byte)
  const traits: FileTraits = { name: file.name, lineEnd: ends.lineEnd, hasMark }
  return {
    text,
    format,
    data,
    traits,
    warnings: [...warnings, ...ends.warnings],
  }
}

type Savable = Written & { name: string; file?: FileTraits }

/** The opened file's name, unless its extension now names the wrong format. */
export function fileNameOf({ name, format, file }: Savable): string {
  if (!file) return `${name}.${format}`
  const fits = (formatNamed(file.name) ?? format) === format
  return fits ? file.name : file.name.replace(/[^.]*$/, format)
}

export function toFile(document: Savable) {
  const { hasMark = false, lineEnd = '\n' } = document.file ?? {}
  const text = document.text.replaceAll('\n', lineEnd)
  return { name: fileNameOf(document), text: hasMark ? `\uFEFF${text}` : text }
}
