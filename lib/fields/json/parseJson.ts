import { visit } from 'jsonc-parser'
import { MAX_DEPTH, type JsonObject } from '../../core/json'
import type { Word } from '../../core/locales/en'

export type ParsedJson =
  | { value: unknown; problem?: undefined }
  | { problem: Word; params: JsonObject }

/** Reads JSON text. What a value could not hold whole, such as a key written twice, is a problem too. */
export function parseJson(text: string): ParsedJson {
  let fault: ParsedJson | undefined
  const open: Set<string>[] = []
  const enter = (): boolean => {
    if (open.push(new Set()) <= MAX_DEPTH) return true
    throw (fault = { problem: 'tooDeep', params: { limit: MAX_DEPTH } })
  }
  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: () => open.pop(),
        onArrayEnd: () => open.pop(),
        onObjectProperty(key) {
          const keys = open.at(-1)!
          if (keys.size === keys.add(key).size)
            fault ??= { problem: 'keyTaken', params: { key } }
        },
        onLiteralValue(value, offset, length) {
          if (typeof value !== 'number') return
          const isDigits = /^-?\d+$/.test(text.slice(offset, offset + length))
          if (
            !Number.isFinite(value) ||
            (isDigits &&
              `${value}` !== `${BigInt(text.slice(offset, offset + length))}`)
          )
            fault ??= { problem: 'numberTooLarge', params: {} }
        },
        onError: (_code, _offset, _length, line) =>
          (fault ??= { problem: 'invalidJson', params: { line: line + 1 } }),
      },
      { disallowComments: true },
    )
    return fault ?? { value: JSON.parse(text) }
  } catch {
    return fault ?? { problem: 'invalidJson', params: { line: 1 } }
  }
}
