/** The registered types of extensions that a system may report under another type, or under none. */
const TYPES = new Map(
  Object.entries({
    csv: 'text/csv',
    tsv: 'text/tab-separated-values',
    txt: 'text/plain',
    md: 'text/markdown',
    ics: 'text/calendar',
    vcf: 'text/vcard',
    js: 'text/javascript',
    gz: 'application/gzip',
    '7z': 'application/x-7z-compressed',
    doc: 'application/msword',
    xls: 'application/vnd.ms-excel',
    ppt: 'application/vnd.ms-powerpoint',
    docx: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    pptx: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
    jpg: 'image/jpeg',
    jpeg: 'image/jpeg',
    png: 'image/png',
    gif: 'image/gif',
    webp: 'image/webp',
    avif: 'image/avif',
    heic: 'image/heic',
    svg: 'image/svg+xml',
    mp3: 'audio/mpeg',
    mov: 'video/quicktime',
    mkv: 'video/x-matroska',
  }),
)

/** The name in a type, which is mostly its extension: `application/x-tar` gives `tar`. */
const subtypeOf = (type: string): string => type.replace(/.*\/(x-|vnd\.)?/, '')

/**
 * Reads `accept` as a file input does. The input itself only suggests it: a dropped file gets past.
 * The extension counts beside the type, since Windows reports `.csv` as `application/vnd.ms-excel`.
 */
export function isAccepted(file: File, accept = ''): boolean {
  const name = file.name.toLowerCase()
  const extension = /\.(\w+)$/.exec(name)?.[1] ?? ''
  const usual = TYPES.get(extension) ?? ''

  function fits(entry: string): boolean {
    if (entry.startsWith('.')) return name.endsWith(entry)
    if (entry === '*/*' || entry === 'application/octet-stream') return true
    if (entry.endsWith('/*'))
      return [file.type, usual].some((type) =>
        type.startsWith(entry.slice(0, -1)),
      )
    return (
      entry === file.type ||
      entry === usual ||
      subtypeOf(entry) === (extension === 'yml' ? 'yaml' : extension)
    )
  }

  const entries = accept
    .toLowerCase()
    .split(',')
    .map((entry) => entry.split(';')[0].trim())
    .filter(Boolean)
  return !entries.length || entries.some(fits)
}
