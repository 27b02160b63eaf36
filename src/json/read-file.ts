import { decodeText } from './decode'
import { InputError } from './InputError'
import { parseJson, type Parsed } from './parse'

export const MAX_FILE_BYTES = 5 * 1024 * 1024

export async function readJsonFile(
  file: Blob,
): Promise<Parsed & { text: string }> {
  if (file.size > MAX_FILE_BYTES)
    throw new InputError('It is larger than the limit of 5 MB.')
  const text = decodeText(new Uint8Array(await file.arrayBuffer()))
  const parsed = parseJson(text)
  if (parsed.data === undefined) throw new InputError('It is empty.')
  return { ...parsed, text }
}
