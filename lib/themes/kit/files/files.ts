export interface UploadContext {
  /** Takes a fraction from 0 to 1. */
  onProgress(fraction: number): void
  signal: AbortSignal
}

/** Stores a file and gives the value that stands for it. */
export type Upload = (file: File, context: UploadContext) => unknown

export const readAsDataUrl: Upload = (file, { onProgress, signal }) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onprogress = (event) => onProgress(event.loaded / (event.total || 1))
    reader.onload = () => resolve(reader.result)
    reader.onerror = reject
    signal.addEventListener('abort', () => reader.abort())
    reader.readAsDataURL(file)
  })

/** The name in `data:text/csv;name=Q1%20sales.csv;base64,…`. */
export function nameInDataUrl(url: string): string | undefined {
  let name = /^data:[^,]*?;name=([^;,]*)/i.exec(url)?.[1] ?? ''
  try {
    name = decodeURIComponent(name)
  } catch {
    // A name such as "100%.txt" was never encoded.
  }
  // Direction marks could make "gpj.exe" read as "exe.jpg".
  return name.replace(/^"|"$|[\p{Cc}\p{Bidi_C}]/gu, '').trim() || undefined
}

export function formatBytes(bytes: number, locale: string): string {
  const power = bytes < 1024 ? 0 : bytes < 1024 ** 2 ? 1 : 2
  const amount = (bytes / 1024 ** power).toLocaleString(locale, {
    maximumFractionDigits: 1,
  })
  return `${amount} ${['B', 'kB', 'MB'][power]}`
}

/** The address to show a stored value by. Data alone never causes a request: the app must have opted in. */
export function previewUrl(
  value: unknown,
  { preview, upload }: Record<string, unknown>,
  holdsImages: boolean,
): string | undefined {
  if (typeof preview === 'function') return preview(value) || undefined
  if (typeof value !== 'string') return undefined
  const isImage =
    holdsImages || /\.(png|jpe?g|gif|webp|avif|svg)(\?|$)/i.test(value)
  return /^data:image\//i.test(value) ||
    (isImage && typeof upload === 'function')
    ? value
    : undefined
}
