import { isEqual } from '../text/compare'
import type { Reading } from '../text/format'
import { editJson } from './edit'
import { InputError } from './InputError'
import { parseJson } from './parse'

export function readJson(text: string): Reading {
  const parsed = parseJson(text)
  return {
    ...parsed,
    text,
    format: 'json',
    edit(value) {
      const result = readJson(editJson(text, parsed.data, value))
      if (isEqual(result.data, value)) return result
      throw new InputError('The text would not read back as the form’s value.')
    },
  }
}
