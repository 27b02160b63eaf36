import { isObject, own, toArray, type JsonType } from '../../json'
import { isPattern } from '../patterns'
import type { Schema } from '../types'

type Expectation = [test: (value: unknown) => boolean, description: string]

export const isNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string')

export const isDataReference = (value: unknown): value is { $data: string } =>
  typeof own(value, '$data') === 'string'

const JSON_TYPES: JsonType[] = [
  'string',
  'number',
  'integer',
  'boolean',
  'object',
  'array',
  'null',
]

/** Shared, since nearly every schema has just one. */
const LONE_TYPES = new Map<unknown, JsonType[]>(
  JSON_TYPES.map((type) => [type, [type]]),
)

const isType = (name: unknown): name is JsonType =>
  JSON_TYPES.includes(name as JsonType)

const NUMBER: Expectation = [Number.isFinite, 'a number']
const TEXT: Expectation = [(value) => typeof value === 'string', 'a string']
const FLAG: Expectation = [(value) => typeof value === 'boolean', 'a boolean']

const each = (keywords: string, expectation: Expectation) =>
  keywords.split(' ').map((keyword) => [keyword, expectation] as const)

const EXPECTED = new Map<string, Expectation>([
  ...each(
    'minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems minContains maxContains minProperties maxProperties',
    NUMBER,
  ),
  ...each(
    'format formatMinimum formatMaximum formatExclusiveMinimum formatExclusiveMaximum',
    TEXT,
  ),
  ['uniqueItems', FLAG],
  ['const', [() => true, '']],
  ['enum', [Array.isArray, 'an array']],
  ['required', [isNames, 'an array of names']],
  ['pattern', [isPattern, 'a valid regular expression']],
  [
    'multipleOf',
    [(value) => Number.isFinite(value) && Number(value) > 0, 'above zero'],
  ],
  [
    'errorMessage',
    [(value) => TEXT[0](value) || isObject(value), 'a string or an object'],
  ],
])

const EXCLUSIVE = new Map([
  ['exclusiveMinimum', 'minimum'],
  ['exclusiveMaximum', 'maximum'],
])

function readType(schema: Schema, value: unknown): string | undefined {
  const lone = schema.raw.nullable !== true && LONE_TYPES.get(value)
  if (lone) return void (schema.types = lone)
  const names = toArray(value)
  if (!names.every(isType) || !names.length)
    return `${JSON.stringify(value)} is not a known type`
  schema.types =
    schema.raw.nullable === true && !names.includes('null')
      ? [...names, 'null']
      : names
}

/** Takes in a keyword that holds no schema. Returns what is wrong with it, if anything. */
export function readCheck(
  schema: Schema,
  keyword: string,
  value: unknown,
): string | undefined {
  if (keyword === 'type') return readType(schema, value)
  const bound = EXCLUSIVE.get(keyword)
  if (bound && typeof value === 'boolean') return
  const expected = EXPECTED.get(keyword)
  if (!expected) return
  if (!expected[0](value) && !isDataReference(value))
    return `"${keyword}" must be ${expected[1]}`
  if (keyword === 'enum' && own(value, 'length') === 0) schema.never = true
  else schema.checks[keyword] = value
}

/** Rewrites what older drafts and OpenAPI spell in their own way. */
export function modernize(schema: Schema): void {
  const { raw, checks } = schema
  if (raw.exclusiveMinimum === true || raw.exclusiveMaximum === true)
    for (const [exclusive, bound] of EXCLUSIVE)
      if (raw[exclusive] === true && bound in checks) {
        checks[exclusive] = checks[bound]
        delete checks[bound]
      }
  if (raw.nullable === true && !schema.types) schema.orNull = true
}
