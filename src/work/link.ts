import { InputError } from '../json/InputError'
import { MAX_FILE_BYTES } from '../text/file'
import {
  checkVersion,
  damaged,
  DOCUMENT_NAMES,
  isSavedWork,
  parseStored,
  VERSION,
  type SavedWork,
} from './saved-work'

export const LINK_PREFIX = '#share='

const toBase64Url = (bytes: Uint8Array) =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '')

const fromBase64Url = (text: string) =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (c) =>
    c.charCodeAt(0),
  )

/** A short link can unpack to any size, so unpacking stops at the limit. */
async function unpack(packed: string): Promise<string> {
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length
      if (size <= MAX_FILE_BYTES) controller.enqueue(chunk)
      else controller.terminate()
    },
  })
  let text: string
  try {
    const stream = new Blob([fromBase64Url(packed)])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .pipeThrough(limit)
    text = await new Response(stream).text()
  } catch {
    throw damaged()
  }
  if (size > MAX_FILE_BYTES) throw tooLarge()
  return text
}

const tooLarge = () => new InputError('It holds more than the limit of 5 MB.')

/** `#share=VERSION.DATA`. The data is deflated, and its checksum shows a link that was cut short. */
export async function encodeLink(work: SavedWork): Promise<string> {
  const json = new Blob([JSON.stringify(work)])
  if (json.size > MAX_FILE_BYTES) throw tooLarge()
  const stream = json.stream().pipeThrough(new CompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer())
  return `${LINK_PREFIX}${VERSION}.${toBase64Url(bytes)}`
}

export async function decodeLink(fragment: string): Promise<SavedWork> {
  const [version, packed = ''] = fragment.slice(LINK_PREFIX.length).split('.')
  checkVersion(Number(version))
  const work = parseStored(await unpack(packed))
  if (isSavedWork(work) && DOCUMENT_NAMES.every((name) => work[name]))
    return work
  throw damaged()
}
