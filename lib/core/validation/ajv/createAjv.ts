import { _, Ajv } from 'ajv'
import addErrorMessages from 'ajv-errors'
import addFormats from 'ajv-formats'
import ajvEqual from 'ajv/dist/runtime/equal.js'
import nextKeywords from 'ajv/dist/vocabularies/next.js'
import unevaluatedKeywords from 'ajv/dist/vocabularies/unevaluated/index.js'
import { defaultOf } from '../../interop'
import { deepEqual, toArray } from '../../json'
import { toRegExp } from '../../schema/patterns'
import { exactKeywords, type FindDuplicate } from './exactKeywords'
import { formatsOf } from '../formats/formatsOf'
import {
  customKeywordsOf,
  keywordDefinitions,
  type ValidatorOptions,
} from '../options'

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

/** One Ajv for all drafts: linking has already brought their keywords into one dialect. */
export function createAjv(
  options: ValidatorOptions,
  findDuplicate: FindDuplicate,
): Ajv {
  const { ajvOptions } = options
  const hasMacros = keywordDefinitions(options).some(
    (definition) => 'macro' in definition,
  )
  const ajv = new Ajv({
    strictNumbers: true,
    ownProperties: true,
    $data: true,
    validateSchema: false,
    logger: false,
    ...ajvOptions,
    ...FIXED_OPTIONS,
    // Only a macro's expansion leaves `unevaluated*` to Ajv, and tracking it slows every check.
    unevaluated: hasMacros,
    code: {
      // Optimizing doubles the time to compile, and saves next to none in a check.
      optimize: false,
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
  for (const [name, format] of formatsOf(options)) ajv.addFormat(name, format)
  // A macro's expansion is never linked, so an `errorMessage` in it is left to ajv-errors.
  if (hasMacros) defaultOf(addErrorMessages)(ajv)

  const custom = customKeywordsOf(options).map(({ definition }) => definition)
  for (const definition of [...exactKeywords(findDuplicate), ...custom]) {
    for (const name of toArray(definition.keyword)) ajv.removeKeyword(name)
    ajv.addKeyword(definition)
  }
  return ajv
}
