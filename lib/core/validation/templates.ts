import { isContainer } from '../json'

/** Fills in `${/absolute}` and `${1/relative}` pointers. Anything else stays as written. */
export const fillTemplates = (
  message: string,
  valueOf: (pointer: string) => unknown,
): string =>
  message.replace(
    /\$\{(\/[^}]*|\d+(?:#|\/[^}]*)?)\}/g,
    (whole, pointer: string) => {
      const value = valueOf(pointer)
      if (value === undefined) return /^\d+$/.test(pointer) ? whole : ''
      return isContainer(value) || typeof value === 'string'
        ? JSON.stringify(value)
        : String(value)
    },
  )
