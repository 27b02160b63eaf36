import { MAX_DEPTH, own, toArray, toText, type JsonObject } from '../json'
import type { Word } from '../locales/en'
import { format, type Language } from '../locales/language'
import type { FormError, Issue } from './issues'

/** Text with `{param}` placeholders, or a function of the error. For a UI word, `keyword` is the word. */
export type Message = string | ((error: FormError) => string | undefined)
export type Messages = Record<string, Message | undefined>

const WORD_FOR_KEYWORD: Record<string, Word> = {
  dependencies: 'required',
  dependentRequired: 'required',
  additionalProperties: 'notAllowed',
  unevaluatedProperties: 'notAllowed',
  'false schema': 'notAllowed',
}

const WORD_FOR_TYPE: Record<string, Word> = {
  string: 'wantString',
  number: 'wantNumber',
  integer: 'wantInteger',
  boolean: 'wantBoolean',
  object: 'wantObject',
  array: 'wantArray',
  '': 'wantNull',
}

const WORD_FOR_FORMAT: Record<string, Word> = {
  email: 'wantEmail',
  uri: 'wantUrl',
  url: 'wantUrl',
  date: 'wantDate',
  time: 'wantTime',
  'iso-time': 'wantTime',
  'date-time': 'wantDateTime',
  'iso-date-time': 'wantDateTime',
}

/** ajv-i18n says these well. For the rest it quotes patterns and keywords, so the form has its own words. */
const LIMITS =
  /^((formatE|e)xclusiveM..imum|(formatM|m)..imum|m..(Length|Items)|multipleOf)$/
const TOO_MANY_ITEMS = /^(items|additionalItems|unevaluatedItems)$/

const pick = (table: Record<string, Word>, key: unknown): Word | undefined =>
  own(table, `${key}`) as Word | undefined

function wordFor(
  { keyword, params, isOwnKeyword }: Issue,
  language: Language,
): [Word, JsonObject?] {
  if (isOwnKeyword) return ['invalid']
  if (params.isConsent) return ['consent']
  switch (keyword) {
    case 'type': {
      const types = toArray(params.type).join().split(',')
      return [
        pick(
          WORD_FOR_TYPE,
          types.filter((type) => type !== 'null'),
        ) ?? 'invalid',
      ]
    }
    case 'format':
      return [pick(WORD_FOR_FORMAT, params.format) ?? 'pattern']
    case 'const':
      if (params.isReference) return ['mismatch']
      return params.allowedValue === true
        ? ['consent']
        : ['const', { value: toText(params.allowedValue) }]
    case 'uniqueItems':
      return [
        keyword,
        { first: Number(params.j) + 1, second: Number(params.i) + 1 },
      ]
    case 'contains':
      return [params.isTooMany ? 'maxContains' : keyword]
    case 'anyOf':
    case 'oneOf':
      if (params.names) return [params.missing ? 'anyRequired' : 'oneRequired']
      return [params.passingSchemas ? 'ambiguous' : 'invalid']
    case 'schemaFault':
      return [keyword, { detail: `${params.reason} (${params.location})` }]
    case 'tooDeep':
      return [keyword, { limit: MAX_DEPTH }]
  }
  const isWord = Object.hasOwn(language.words, keyword)
  return [
    pick(WORD_FOR_KEYWORD, keyword) ?? (isWord ? (keyword as Word) : 'invalid'),
  ]
}

function limitText(
  { keyword, params }: Issue,
  language: Language,
): string | undefined {
  const error = {
    keyword: TOO_MANY_ITEMS.test(keyword) ? 'maxItems' : keyword,
    params,
    message: '',
  }
  if (
    !LIMITS.test(error.keyword) ||
    (params.limit ?? params.multipleOf) === undefined
  )
    return
  language.localize([error])
  return error.message[0].toLocaleUpperCase() + error.message.slice(1)
}

/** The app's override for a keyword or word, if it has one that works. */
export function overridden(
  messages: Messages | undefined,
  name: string,
  error: FormError,
): string | undefined {
  const message = own(messages, name)
  try {
    const text: unknown =
      typeof message === 'function' ? message(error) : message
    return typeof text === 'string' ? format(text, error.params) : undefined
  } catch (thrown) {
    console.error(thrown)
  }
}

/** Puts an issue into words for the person filling the form. */
export function describe(
  issue: Issue,
  language: Language,
  messages?: Messages,
): FormError {
  const { path, keyword, params, text } = issue
  if (text !== undefined) return { path, keyword, message: text, params }
  const limit = limitText(issue, language)
  const [word, extra] = wordFor(issue, language)
  const error = {
    path,
    keyword,
    params,
    message: limit ?? format(language.words[word], { ...params, ...extra }),
  }
  if (!messages) return error
  const known = { ...error, params: { ...params, ...extra } }
  const message =
    overridden(messages, keyword, known) ??
    (limit ? undefined : overridden(messages, word, known))
  return message === undefined ? error : { ...error, message }
}
