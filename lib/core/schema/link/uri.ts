// Relative URIs are resolved against a made-up address, with room above it for `../`.
const ORIGIN = 'https://schema.invalid'
const FOLDER = '/~'
const ROOM = 8

export const ROOT_URI = `${ORIGIN}${FOLDER.repeat(ROOM)}/`

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The document that a reference names, and its decoded fragment. */
export function splitReference(
  reference: string,
  base: string,
): [uri: string, fragment: string] {
  const hash = reference.indexOf('#')
  const address = hash < 0 ? reference : reference.slice(0, hash)
  const fragment = hash < 0 ? '' : decode(reference.slice(hash + 1))
  if (!address) return [base, fragment]
  try {
    return [new URL(address, base).href, fragment]
  } catch {
    return [address, fragment]
  }
}

/** A URI as the app would write it: relative again, if it was. */
export function publicUri(uri: string): string {
  if (!uri.startsWith(ORIGIN)) return uri
  const [, folders, rest] = /^((?:\/~(?=\/))*)\/(.*)$/s.exec(
    uri.slice(ORIGIN.length),
  )!
  const depth = folders.length / FOLDER.length
  return (depth ? '../'.repeat(Math.max(0, ROOM - depth)) : '/') + rest
}
