import type { ErrorObject } from 'ajv'
import { own } from '../../json'
import { cached } from '../../memo'
import { parsePointer } from '../../pointer'
import type { Schema } from '../../schema/types'
import type { Failure, KeywordFailure } from '../failures'
import { CALL, LAST_CALL } from './calls'
import type { Unit } from './toAjvSchema'

/** What Ajv says for a keyword that has no words of its own. */
const STOCK_MESSAGE = /^must pass ".*" keyword validation$/

/** The linked schema that an error's `schemaPath` leads into, and the keyword there. */
function sourceOf(unit: Unit, schemaPath: string): [Schema, string] {
  return cached(unit.sources, schemaPath, () => {
    const keys = parsePointer(decodeURIComponent(schemaPath.slice(1)))
    let source: [Schema, string] = [unit.root, '']
    let written: unknown = unit.schema
    for (const key of keys) {
      const schema = unit.origins.get(written)
      if (schema) source = [schema, key]
      written = own(written, key)
    }
    return source
  })
}

/** Where in the schema the errors stand that led to this one. */
const causesUnder = ({ keyword, schemaPath, params }: ErrorObject): string =>
  keyword === 'if' && params?.failingKeyword
    ? `${schemaPath.slice(0, -'if'.length)}${params.failingKeyword}/`
    : `${schemaPath}/`

function convert(
  error: ErrorObject,
  causes: Failure[],
  unit: Unit,
  isCustom: (keyword: string) => boolean,
): Failure[] {
  if (error.keyword === CALL || error.keyword === LAST_CALL)
    return error.params.failures
  // ajv-errors only runs inside a macro's expansion, which the linker never sees.
  if (error.keyword === 'errorMessage')
    return toFailures(error.params.errors, unit, isCustom).map((failure) => ({
      ...failure,
      message: error.message,
    }))
  const [schema, written] = sourceOf(unit, error.schemaPath)
  // An app's keyword may report nothing but a message.
  const { keyword = written, params = {}, instancePath: path, message } = error
  // The `if` that stands for `nullable`, and the unions of a macro, only repeat their causes.
  if (
    keyword === 'if'
      ? written !== 'if'
      : /^(any|one)Of$/.test(keyword) && causes.length && !params.passingSchemas
  )
    return causes
  const failure: KeywordFailure = {
    kind: 'keyword',
    schema,
    path,
    keyword,
    params,
    causes: causes.length ? causes : undefined,
  }
  const isOwnError =
    isCustom(written) && error.schemaPath.endsWith(`/${written}`)
  if (!isOwnError && !isCustom(keyword)) return [failure]
  if (message && !STOCK_MESSAGE.test(message)) failure.message = message
  // It may report under another name, while `errorMessage` knows it by its own.
  return isOwnError && keyword !== written
    ? [{ ...failure, keyword: written, message: undefined, causes: [failure] }]
    : [failure]
}

/** Ajv's flat list as a tree. It lists the causes of an error just before that error. */
export function toFailures(
  errors: ErrorObject[],
  unit: Unit,
  isCustom: (keyword: string) => boolean,
): Failure[] {
  const found: { schemaPath: string; failures: Failure[] }[] = []
  for (const error of errors) {
    const under = causesUnder(error)
    let start = found.length
    while (found[start - 1]?.schemaPath.startsWith(under)) start--
    const causes = found.splice(start).flatMap(({ failures }) => failures)
    found.push({
      schemaPath: error.schemaPath,
      failures: convert(error, causes, unit, isCustom),
    })
  }
  return found.flatMap(({ failures }) => failures)
}
