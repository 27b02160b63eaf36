import { fullFormats } from 'ajv-formats/dist/formats.js'
import { toArray } from '../../json'
import type { Format } from '../ajv/optionTypes'
import type { ValidatorOptions } from '../options'
import { internationalFormats } from './international'

/** A format in one spelling, of the several that Ajv takes. */
export interface FormatCheck {
  type: string
  test(value: unknown): boolean
  compare?(value: unknown, limit: unknown): number | undefined
}

export function toFormatCheck(format: Format): FormatCheck {
  const {
    validate,
    type = 'string',
    compare,
    async,
  } = (
    typeof format === 'object' && !(format instanceof RegExp)
      ? format
      : { validate: format }
  ) as Partial<FormatCheck> & {
    validate: true | string | RegExp | FormatCheck['test']
    async?: boolean
  }
  if (async) throw new Error('async format in sync schema')
  const check = typeof validate === 'string' ? new RegExp(validate) : validate
  return {
    type,
    compare,
    test:
      typeof check === 'function'
        ? check
        : (value) => check === true || check.test(value as string),
  }
}

/** Every format by name: those of ajv-formats, the international ones, and the app's. */
export function formatsOf({
  ajvOptions,
  customFormats,
}: ValidatorOptions): Map<string, Format> {
  const formats = new Map<string, Format>()
  for (const [name, format] of Object.entries({
    ...fullFormats,
    ...internationalFormats((twin, text) =>
      toFormatCheck(fullFormats[twin]).test(text),
    ),
    ...ajvOptions?.formats,
  }))
    if (format) formats.set(name, format)
  for (const { name, definition } of toArray(customFormats))
    formats.set(name, definition)
  return formats
}
