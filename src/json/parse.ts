import { visit } from 'jsonc-parser'
import { atLine, InputError } from './InputError'
import { roundingOf, shorten } from './numbers'
import type { JsonObject } from './objects'
import { syntaxMessage } from './syntax-messages'

/** Far beyond real documents, and well short of a stack overflow. */
export const MAX_DEPTH = 500

export interface Parsed {
  /** `undefined` for a text with nothing in it. */
  data: unknown
  /** Where the data is not quite what the text says. */
  warnings: string[]
}

/** Reads JSON with comments and trailing commas. Throws at the first fault. */
export function parseJson(text: string): Parsed {
  const root: unknown[] = []
  const open: (JsonObject | unknown[])[] = [root]
  const warnings: string[] = []
  let key = ''

  // The parser counts lines from 0.
  const warn = (line: number, message: string) =>
    void warnings.push(atLine(line + 1, `${message}.`))
  function fail(line: number, message: string): never {
    throw new InputError(atLine(line + 1, `${message}.`))
  }

  function add(value: unknown) {
    const parent = open[open.length - 1]
    if (Array.isArray(parent)) parent.push(value)
    // Assigning to `__proto__` would set the prototype.
    else
      Object.defineProperty(parent, key, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      })
  }

  function begin(container: JsonObject | unknown[], line: number) {
    if (open.length > MAX_DEPTH)
      fail(line, `the JSON is nested deeper than ${MAX_DEPTH} levels`)
    add(container)
    open.push(container)
  }

  function checkNumber(value: number, written: string, line: number) {
    if (!Number.isFinite(value))
      fail(line, `${shorten(written)} is too large to hold`)
    const rounding = roundingOf(value, written)
    if (rounding) warn(line, rounding)
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({}, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(name, _offset, _length, line) {
        key = name
        if (Object.hasOwn(open[open.length - 1], name))
          warn(line, `“${name}” is given twice, and the last one counts`)
      },
      onLiteralValue(value: unknown, offset, length, line) {
        if (typeof value === 'number')
          checkNumber(value, text.slice(offset, offset + length), line)
        add(value)
      },
      onError: (code, offset, length, line) =>
        fail(line, syntaxMessage(code, text.slice(offset, offset + length))),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  )
  return { data: root[0], warnings }
}

/** The first few warnings, as one text. */
export function summarize(warnings: string[]): string {
  const more = warnings.length > 3 ? [`And ${warnings.length - 3} more.`] : []
  return [...warnings.slice(0, 3), ...more].join(' ')
}
