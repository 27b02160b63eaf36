import { isContainer, isObject } from '../../json'
import { followPointer } from '../../pointer'

// ajv-errors throws on a `${…}` that is no pointer, so it never sees one.
const HIDDEN = '\uE000{'

export function hideTemplates(message: unknown): unknown {
  if (typeof message === 'string') return message.replaceAll('${', HIDDEN)
  if (Array.isArray(message)) return message.map(hideTemplates)
  if (!isObject(message)) return message
  return Object.fromEntries(
    Object.entries(message).map(([key, text]) => [key, hideTemplates(text)]),
  )
}

/** Fills in `${/absolute}` and `${1/relative}` pointers. Anything else stays as written. */
export const fillTemplates = (
  message: string,
  root: unknown,
  path: string,
): string =>
  message
    .replace(
      /\uE000\{(\/[^}]*|\d+(?:#|\/[^}]*)?)\}/g,
      (whole, pointer: string) => {
        const value = followPointer(root, path, pointer)
        if (value === undefined) return /^\d+$/.test(pointer) ? whole : ''
        return isContainer(value) || typeof value === 'string'
          ? JSON.stringify(value)
          : String(value)
      },
    )
    .replaceAll(HIDDEN, '${')
