import { delay } from '../delay'
import type { DemoCode } from '../demo'

interface UploadContext {
  onProgress(fraction: number): void
  signal: AbortSignal
}

/** The field stores what this returns. */
async function upload(file: File, { onProgress, signal }: UploadContext) {
  for (const fraction of [0.25, 0.5, 0.75, 1]) {
    await delay(150)
    signal.throwIfAborted()
    onProgress(fraction)
  }
  return `uploads/${file.name}`
}

export const code: DemoCode = {
  uiSchema: { properties: { file: { additionProps: { upload } } } },
}
