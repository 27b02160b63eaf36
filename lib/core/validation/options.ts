import { own, toArray, type JsonObject } from '../json'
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
