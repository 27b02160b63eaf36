import { InputError } from '../json/InputError'
import { readJson } from '../json/read'
import type { FormatName, Reading } from './format'

const readers: Partial<Record<FormatName, (text: string) => Reading>> = {
  json: readJson,
}

export const canRead = (format: FormatName) => format in readers

/** Fetches the YAML code on first use. If that fails, `readText` says so. */
export async function loadReader(format: FormatName): Promise<void> {
  if (canRead(format)) return
  const loaded = await import('../yaml/read').catch(() => undefined)
  if (loaded) readers.yaml = loaded.readYaml
}

export function readText(text: string, format: FormatName): Reading {
  const read = readers[format]
  if (read) return read(text)
  throw new InputError(
    'The YAML reader could not be loaded. Reload the page to try again.',
  )
}
