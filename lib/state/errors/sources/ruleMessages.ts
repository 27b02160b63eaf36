import type { ValidateError, ValidateMessages } from 'async-validator'
import type { JsonObject } from '../../../core/json'
import type { Issue } from '../../../core/validation/issues'

// async-validator's own texts are English and quote patterns. It is given tokens
// instead, which become issues that the form words like its own.
const TOKEN = '\0'

export const token = (keyword: string, params: JsonObject = {}): string =>
  TOKEN + JSON.stringify({ keyword, params })

const limits = (unit: string) => ({
  min: (_?: string, min?: number) => token('range', { unit, min }),
  max: (_?: string, max?: number) => token('range', { unit, max }),
  len: (_?: string, size?: number) =>
    token('range', { unit, min: size, max: size }),
  range: (_?: string, min?: number, max?: number) =>
    token('range', { unit, min, max }),
})

const types = (keyword: string, names: string) =>
  names
    .split(' ')
    .map((name) => [
      name,
      token(keyword, { [keyword]: name === 'float' ? 'number' : name }),
    ])

export const MESSAGES = {
  default: token('invalid'),
  required: token('required'),
  enum: token('enum'),
  whitespace: token('whitespace'),
  types: Object.fromEntries([
    ...types('type', 'string number integer float boolean array object method'),
    ...types('format', 'date email url hex regexp'),
  ]),
  string: limits('Length'),
  number: limits('imum'),
  array: limits('Items'),
  pattern: { mismatch: token('pattern') },
} as ValidateMessages

/** The issue for one of async-validator's errors, without its path. */
export function toIssue({
  message,
  fieldValue,
}: ValidateError): Omit<Issue, 'path'> {
  if (!message) return { keyword: 'invalid', params: {} }
  if (!`${message}`.startsWith(TOKEN))
    return { keyword: 'rules', params: {}, text: `${message}` }
  const { keyword, params } = JSON.parse(message.slice(1))
  if (keyword !== 'range') return { keyword, params }
  const size =
    params.unit === 'imum' ? Number(fieldValue) : [...fieldValue].length
  const isLow = params.max === undefined || size < params.min
  return {
    keyword: (isLow ? 'min' : 'max') + params.unit,
    params: {
      limit: isLow ? params.min : params.max,
      ...(params.unit === 'imum' && { comparison: isLow ? '>=' : '<=' }),
    },
  }
}
