import type { JsonObject } from '../../json'

const BASE64 = /^[\w+/\s]*={0,2}\s*$/
const LONG_TEXT = /^text\/|json|xml|yaml|script/

export const isBase64 = (text: string): boolean => BASE64.test(text)

/** Whether a file is stored as its bare content, without a data URL's header. */
export const storesBase64 = ({
  contentEncoding,
  format,
}: JsonObject): boolean => contentEncoding === 'base64' || format === 'byte'

/** The file widget that a string's keywords call for, if any. */
export function fileWidgetFor(
  keywords: JsonObject,
): 'file' | 'images' | undefined {
  const { contentMediaType, format } = keywords
  const type = typeof contentMediaType === 'string' ? contentMediaType : ''
  const isFile =
    format === 'data-url' ||
    format === 'binary' ||
    (type && (!LONG_TEXT.test(type) || storesBase64(keywords)))
  if (isFile) return type.startsWith('image/') ? 'images' : 'file'
}

/** Whether a file widget can show a stored value. */
export const isFileText = (value: unknown, keywords: JsonObject): boolean =>
  typeof value === 'string' &&
  (value.startsWith('data:') || (storesBase64(keywords) && isBase64(value)))
