import { MAX_DEPTH, own, toArray, type JsonObject } from '../json'
import type { Word } from '../locales/en'
import { format, type Language } from '../locales/language'
import { formatWording } from './formats/formatWording'
import type { FormError, Issue } from './issues'
import { localParams } from './localParams'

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

/** ajv-i18n says these well. For the rest it quotes operators, patterns and keywords, so the form has its own words. */
const COUNTS = /^(m..(Length|Items)|multipleOf)$/
const TOO_MANY_ITEMS = /^(items|additionalItems|unevaluatedItems)$/

const pick = (table: Record<string, Word>, key: unknown): Word | undefined =>
  own(table, `${key}`) as Word | undefined

function wordFor(issue: Issue, language: Language): [Word, JsonObject?] {
  const { keyword, params, isOwnKeyword } = issue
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
      return formatWording(`${params.format}`, issue.format)
    case 'const':
      if (params.isReference) return ['mismatch']
      return params.allowedValue === true
        ? ['consent']
        : ['const', { value: params.allowedValue }]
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

/** The sentence for a limit on a length or a number of items, or for `multipleOf`. */
function countText(
  { keyword: given, params, isOwnKeyword }: Issue,
  language: Language,
  shown: JsonObject,
): string | undefined {
  const keyword = TOO_MANY_ITEMS.test(given) ? 'maxItems' : given
  const name = keyword === 'multipleOf' ? keyword : 'limit'
  if (isOwnKeyword || !COUNTS.test(keyword) || params[name] === undefined)
    return
  const corrected = language.corrections?.[keyword]
  if (corrected) return format(corrected, shown)
  // It needs the number itself to choose a plural, so the locale's digits go in afterwards.
  const error = { keyword, params, message: '' }
  language.localize([error])
  const text = error.message
    .trim()
    .replace(`${params[name]}`, () => `${shown[name]}`)
  return text[0].toLocaleUpperCase() + text.slice(1)
}

/** The app's override for a keyword or word, if it has one that works. */
export function overridden(
  messages: Messages | undefined,
  name: string,
  error: FormError,
  shown = error.params,
): string | undefined {
  const message = own(messages, name)
  try {
    const text: unknown =
      typeof message === 'function' ? message(error) : message
    return typeof text === 'string' ? format(text, shown) : undefined
  } catch (thrown) {
    console.error(thrown)
  }
}

/** Puts an issue into words for the person filling the form. `locale` is a BCP 47 tag, for numbers and dates. */
export function describe(
  issue: Issue,
  language: Language,
  messages?: Messages,
  locale = language.code,
): FormError {
  const { path, keyword, params, text, isOwnKeyword } = issue
  if (text !== undefined) return { path, keyword, message: text, params }
  const { words } = language
  const [word, extra] = wordFor(issue, language)
  const known = { ...params, ...extra }
  const shown = localParams({ ...issue, params: known }, [
    locale,
    language.code,
  ])
  const count = countText(issue, language, shown)
  const error = {
    path,
    keyword,
    params: known,
    message: count ?? format(words[word], shown),
  }
  if (extra?.example !== undefined) {
    const parts = { message: error.message, example: extra.example }
    error.message =
      overridden(messages, 'withExample', error, parts) ??
      format(words.withExample, parts)
  }
  // An app's keyword may share its name with one of the form's words, as `step` does.
  const namesWord = isOwnKeyword && Object.hasOwn(words, keyword)
  const message =
    (namesWord ? undefined : overridden(messages, keyword, error, shown)) ??
    (count ? undefined : overridden(messages, word, error, shown))
  return { path, keyword, params, message: message ?? error.message }
}
