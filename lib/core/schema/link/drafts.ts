import { own } from '../../json'

/** `undefined` stands for a schema that names no known draft: every draft's keywords apply. */
export type SchemaDraft = 4 | 6 | 7 | 2019 | 2020 | undefined

export function draftOfUri(uri: unknown): SchemaDraft {
  const found =
    typeof uri === 'string' &&
    /json-schema\.org\/draft[-/]?0?(4|6|7|2019|2020)\b/i.exec(uri)
  return found ? (Number(found[1]) as SchemaDraft) : undefined
}

export const draftOf = (schema: unknown): SchemaDraft =>
  draftOfUri(own(schema, '$schema'))

const INTRODUCED_IN = new Map([
  ['dependentRequired', 2019],
  ['dependentSchemas', 2019],
  ['unevaluatedProperties', 2019],
  ['unevaluatedItems', 2019],
  ['minContains', 2019],
  ['maxContains', 2019],
  ['$recursiveRef', 2019],
  ['$dynamicRef', 2019],
  ['prefixItems', 2020],
])

export const knowsKeyword = (draft: SchemaDraft, keyword: string): boolean =>
  !draft || draft >= (INTRODUCED_IN.get(keyword) ?? 0)
