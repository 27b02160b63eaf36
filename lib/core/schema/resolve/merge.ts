import { deepEqual, hasType, isContainer, own, typeOf } from '../../json'
import type { JsonObject, JsonType } from '../../json'
import { isDataReference } from '../link/checks'
import type { Choice, Schema } from '../types'

const covers = (types: JsonType[], type: JsonType): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'))

/** The types that both lists allow. `undefined` allows all. */
export function commonTypes(
  a: JsonType[] | undefined,
  b: JsonType[] | undefined,
): JsonType[] | undefined {
  if (!a || !b) return a ?? b
  return [...new Set([...a, ...b])].filter(
    (type) => covers(a, type) && covers(b, type),
  )
}

const TELLING_KEYWORDS: [JsonType, RegExp][] = [
  ['object', /[pP]roperties$|^(required|propertyNames|dependen[ct].+)$/],
  ['array', /[iI]tems$|^contains$/],
  ['string', /^(m..Length|pattern|format|content(MediaType|Encoding))$/],
  ['number', /^(m..imum|exclusiveM..imum|multipleOf)$/],
]

/** The type that a schema without `type` is evidently about. */
export function impliedType(parts: readonly Schema[]): JsonType | undefined {
  const keywords = parts.flatMap(({ raw, checks }) =>
    Object.keys({ ...raw, ...checks }),
  )
  return TELLING_KEYWORDS.find(([, telling]) =>
    keywords.some((keyword) => telling.test(keyword)),
  )?.[0]
}

/** All parts' keywords in one object: the nearest part wins, but a tighter limit beats it. */
export function mergeKeywords(parts: readonly Schema[]): JsonObject {
  if (parts.length === 1 && !parts[0].refs)
    return Object.assign({ ...parts[0].raw }, parts[0].checks)
  let merged: JsonObject = {}
  for (const { raw, checks } of parts) {
    const tighter: JsonObject = {}
    for (const keyword in checks) {
      const [limit, known] = [checks[keyword], merged[keyword]]
      if (typeof limit === 'number' && typeof known === 'number') {
        if (/^(min|exclusiveMin)/.test(keyword))
          tighter[keyword] = Math.max(limit, known)
        else if (/^(max|exclusiveMax)/.test(keyword))
          tighter[keyword] = Math.min(limit, known)
      }
    }
    merged = { ...raw, ...checks, ...merged, ...tighter }
  }
  if ('$ref' in merged) delete merged.$ref
  return merged
}

const textAt = (list: unknown, index: number): string | undefined => {
  const text = own(list, index)
  return typeof text === 'string' ? text : undefined
}

function choicesOf({ choices, checks, raw }: Schema): Choice[] | undefined {
  if (choices) return choices
  if ('const' in checks && !isDataReference(checks.const))
    return [{ value: checks.const }]
  if (!Array.isArray(checks.enum)) return
  const labels = raw.enumNames ?? raw.enumTitles ?? raw['x-enumNames']
  return checks.enum.map((value: unknown, index) => ({
    value,
    label: textAt(labels, index),
    description: textAt(raw.enumDescriptions, index),
  }))
}

/** The choices of `kept` that `others` has too, each with the first label there is. */
function commonChoices(kept: Choice[], others: Choice[]): Choice[] {
  const byValue = new Map(others.toReversed().map((one) => [one.value, one]))
  return kept.flatMap((choice) => {
    const same = isContainer(choice.value)
      ? others.find(({ value }) => deepEqual(value, choice.value))
      : byValue.get(choice.value)
    return !same ? [] : choice.label === undefined ? same : choice
  })
}

/** The values that every part's `enum` or `const` allows, if any part has one. */
export function mergeChoices(
  parts: readonly Schema[],
  types: JsonType[] | undefined,
): Choice[] | undefined {
  let merged: Choice[] | undefined
  for (const part of parts) {
    const choices = choicesOf(part)
    if (!choices) continue
    merged = merged ? commonChoices(merged, choices) : choices
  }
  return types
    ? merged?.filter(({ value }) => types.some((type) => hasType(value, type)))
    : merged
}

export const typesOfChoices = (choices: readonly Choice[]): JsonType[] => [
  ...new Set(choices.map(({ value }) => typeOf(value))),
]
