import { _, Ajv } from 'ajv'
import addErrorMessages from 'ajv-errors'
import addFormats from 'ajv-formats'
import ajvEqual from 'ajv/dist/runtime/equal.js'
import nextKeywords from 'ajv/dist/vocabularies/next.js'
import unevaluatedKeywords from 'ajv/dist/vocabularies/unevaluated/index.js'
import { defaultOf } from '../../interop'
import { deepEqual, toArray } from '../../json'
import { toRegExp } from '../../schema/patterns'
import { EXACT_KEYWORDS } from './exactKeywords'
import type { ValidatorOptions } from '../options'

export const usesUnevaluated = (keywords: ReadonlySet<string>): boolean =>
  keywords.has('unevaluatedProperties') || keywords.has('unevaluatedItems')

/** One Ajv for all drafts: linking has already brought their keywords into one dialect. */
export function createAjv(
  keywords: ReadonlySet<string>,
  { ajvOptions, customFormats, customKeywords }: ValidatorOptions,
): Ajv {
  const ajv = new Ajv({
    strict: false,
    strictNumbers: true,
    allErrors: true,
    ownProperties: true,
    $data: true,
    validateSchema: false,
    logger: false,
    ...ajvOptions,
    next: true,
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
  for (const [name, format] of Object.entries(ajvOptions?.formats ?? {}))
    if (format) ajv.addFormat(name, format)
  for (const { name, definition } of toArray(customFormats))
    ajv.addFormat(name, definition)
  // Adding it compiles its meta-schema, which forms without messages can skip.
  if (keywords.has('errorMessage') || customKeywords)
    defaultOf(addErrorMessages)(ajv)

  const custom = toArray(customKeywords).map(({ definition }) => definition)
  for (const definition of [...EXACT_KEYWORDS, ...custom]) {
    for (const name of toArray(definition.keyword)) ajv.removeKeyword(name)
    ajv.addKeyword(definition)
  }
  return ajv
}
