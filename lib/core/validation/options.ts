import type { Format, KeywordDefinition, Options } from 'ajv'
import { own, toArray, type JsonObject } from '../json'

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
  customKeywords?: OneOrMany<CustomKeyword>
  ajvOptions?: Options
}

export const customKeywordNames = ({
  customKeywords,
  ajvOptions,
}: ValidatorOptions): string[] =>
  [
    ...toArray(customKeywords).map(({ definition }) => definition),
    ...(ajvOptions?.keywords ?? []),
  ].flatMap((definition) =>
    typeof definition === 'string' ? definition : definition.keyword,
  )

export const isOwnFormat = (
  { customFormats, ajvOptions }: ValidatorOptions,
  format: unknown,
): boolean =>
  !!own(ajvOptions?.formats, `${format}`) ||
  toArray(customFormats).some(({ name }) => name === format)
