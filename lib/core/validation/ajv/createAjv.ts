import { _, Ajv, type Format } from 'ajv'
import addErrorMessages from 'ajv-errors'
import addFormats from 'ajv-formats'
import ajvEqual from 'ajv/dist/runtime/equal.js'
import nextKeywords from 'ajv/dist/vocabularies/next.js'
import unevaluatedKeywords from 'ajv/dist/vocabularies/unevaluated/index.js'
import { defaultOf } from '../../interop'
import { deepEqual, toArray } from '../../json'
import { toRegExp } from '../../schema/patterns'
import { EXACT_KEYWORDS } from './exactKeywords'
import { internationalFormats } from '../formats/international'
import {
  customKeywordsOf,
  keywordDefinitions,
  type ValidatorOptions,
} from '../options'

export const usesUnevaluated = (keywords: ReadonlySet<string>): boolean =>
  keywords.has('unevaluatedProperties') || keywords.has('unevaluatedItems')

/** An app's `ajvOptions` cannot change these. */
const FIXED_OPTIONS = {
  // Strict mode would judge the units that are written for Ajv, and not the app's schema.
  strict: false,
  strictSchema: false,
  strictTypes: false,
  strictTuples: false,
  strictRequired: false,
  // Every field needs its errors, at a JSON Pointer.
  allErrors: true,
  jsPropertySyntax: false,
  next: true,
}

/** The formats that ajv-formats has for addresses are all patterns or functions. */
const passes = (format: Format | undefined, text: string): boolean =>
  format instanceof RegExp
    ? format.test(text)
    : typeof format === 'function' && format(text)

/** One Ajv for all drafts: linking has already brought their keywords into one dialect. */
export function createAjv(
  keywords: ReadonlySet<string>,
  options: ValidatorOptions,
): Ajv {
  const { ajvOptions, customFormats } = options
  const ajv = new Ajv({
    strictNumbers: true,
    ownProperties: true,
    $data: true,
    validateSchema: false,
    logger: false,
    ...ajvOptions,
    ...FIXED_OPTIONS,
    // Tracking evaluated keys slows every check, so only schemas that ask for it pay.
    unevaluated: usesUnevaluated(keywords),
    code: {
      // Optimizing doubles the time to compile, and saves next to none in a check.
      optimize: false,
      // In brackets, an engine compiles a function now, while the browser is idle, and not at the first key.
      process: (source) =>
        source.replace(/return (function .*)/s, 'return ($1)'),
      regExp: Object.assign(
        (pattern: string, flags: string) => toRegExp(pattern, flags),
        { code: 'new RegExp' },
      ),
      ...ajvOptions?.code,
    },
  })
  ajv.addVocabulary(defaultOf(nextKeywords))
  ajv.addVocabulary(defaultOf(unevaluatedKeywords))
  // `const` and `enum` compare with a function that calls the data's own `valueOf`, and throws.
  ajv.scope.value('func', {
    key: defaultOf(ajvEqual),
    ref: deepEqual,
    code: _``,
  })

  defaultOf(addFormats)(ajv)
  const ascii = { ...ajv.formats }
  for (const [name, format] of Object.entries({
    ...internationalFormats((twin, text) =>
      passes(ascii[twin] as Format, text),
    ),
    ...ajvOptions?.formats,
  }))
    if (format) ajv.addFormat(name, format)
  for (const { name, definition } of toArray(customFormats))
    ajv.addFormat(name, definition)
  // A macro's expansion is never linked, so an `errorMessage` in it is left to ajv-errors.
  if (keywordDefinitions(options).some((definition) => 'macro' in definition))
    defaultOf(addErrorMessages)(ajv)

  const custom = customKeywordsOf(options).map(({ definition }) => definition)
  for (const definition of [...EXACT_KEYWORDS, ...custom]) {
    for (const name of toArray(definition.keyword)) ajv.removeKeyword(name)
    ajv.addKeyword(definition)
  }
  return ajv
}
