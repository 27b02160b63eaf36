import { own, toArray, type JsonObject } from '../json'
import { isDataReference } from '../schema/link/checks'
import type { Schema } from '../schema/types'
import type { AjvOptions, Format, KeywordDefinition } from './ajv/optionTypes'

export type { AjvOptions }

export interface FormatDefinition {
  name: string
  definition: Format
}

export interface CustomKeyword {
  definition: KeywordDefinition
  /** Returns the schema to draw where the keyword stands. It gets a copy, and does not affect the verdict. */
  transformSchema?(schema: JsonObject): object
}

export type OneOrMany<T> = T | readonly T[]

export interface ValidatorOptions {
  customFormats?: OneOrMany<FormatDefinition>
  /** A bare definition stands for `{ definition }`. */
  customKeywords?: OneOrMany<CustomKeyword | KeywordDefinition>
  ajvOptions?: AjvOptions
}

export const customKeywordsOf = ({
  customKeywords,
}: ValidatorOptions): CustomKeyword[] =>
  toArray(customKeywords).map((given) =>
    'definition' in given ? given : { definition: given },
  )

/** The app's keywords, from `customKeywords` and from `ajvOptions`. */
export const keywordDefinitions = (
  options: ValidatorOptions,
): KeywordDefinition[] => [
  ...customKeywordsOf(options).map(({ definition }) => definition),
  ...(options.ajvOptions?.keywords ?? []).map((given) =>
    typeof given === 'string' ? { keyword: given } : given,
  ),
]

export const customKeywordNames = (options: ValidatorOptions): string[] =>
  keywordDefinitions(options).flatMap(({ keyword }) => keyword)

export const isOwnFormat = (
  { customFormats, ajvOptions }: ValidatorOptions,
  format: unknown,
): boolean =>
  !!own(ajvOptions?.formats, `${format}`) ||
  toArray(customFormats).some(({ name }) => name === format)

/** Not so with `$data`, or with a format of the app's, which may read anything. */
export const dependsOnValueAlone = (
  { checks }: Schema,
  options: ValidatorOptions,
): boolean =>
  !isOwnFormat(options, checks.format) &&
  !Object.values(checks).some(isDataReference)

/** The app has the validator fill in or remove keys. */
export const changesKeys = ({ ajvOptions }: ValidatorOptions): boolean =>
  !!(ajvOptions?.useDefaults || ajvOptions?.removeAdditional)

/** The app has the validator, or a keyword of its own, replace values. */
export const changesValues = (options: ValidatorOptions): boolean =>
  !!options.ajvOptions?.coerceTypes ||
  keywordDefinitions(options).some((definition) => own(definition, 'modifying'))

/** The options that the walk follows, or that change no error. */
const WALKED_OPTIONS =
  /^(formats|keywords|validateFormats|coerceTypes|useDefaults|removeAdditional|allErrors|strict(?!Numbers).*|allowUnionTypes|verbose|logger)$/

/** A keyword with one of these may count on Ajv itself, or on its code generator. */
const AJV_PARTS = ['code', 'compile', 'macro', 'metaSchema']

/** Whether the walk might answer otherwise than Ajv would. */
export const needsCompiler = (options: ValidatorOptions): boolean =>
  Object.keys(options.ajvOptions ?? {}).some(
    (name) => !WALKED_OPTIONS.test(name),
  ) ||
  keywordDefinitions(options).some(
    (definition) =>
      AJV_PARTS.some((part) => part in definition) ||
      typeof definition.error?.message === 'function' ||
      definition.error?.params,
  )
