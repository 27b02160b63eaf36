import { deepEqual, isObject, keysOf, own, typeOf } from '../../json'
import { outlineOf, variantsOf } from '../resolve/outline'
import type { Shape } from '../resolve/shape'
import type { Schema } from '../types'

export type Matches = (schema: Schema, value: unknown) => boolean

const WRONG_TYPE = -1e9
const TAG = 1000
const SAMPLED_ITEMS = 5

/** `undefined` for a shape without choices. */
export const isAmongChoices = (
  { choices }: Shape,
  value: unknown,
): boolean | undefined =>
  choices?.some((choice) => deepEqual(choice.value, value))

/** Whether a value is of the kind that a shape draws. An integer field can draw 1.5. */
export const isKindOf = (shape: Shape, value: unknown): boolean =>
  shape.likelyTypes?.some(
    (type) => (type === 'integer' ? 'number' : type) === typeOf(value),
  ) ?? true

function fitOfKey(
  shape: Shape,
  key: string,
  value: unknown,
  isLenient: boolean,
): number {
  const child = outlineOf(shape.child(key))
  if (child.never || shape.ruledOut.has(key)) return -10
  if (!shape.fields.has(key))
    return child.parts.length && isKindOf(child, value) ? 2 : 0
  const weight = child.choices?.length === 1 ? TAG : 20
  if (isLenient && weight !== TAG)
    return isKindOf(child, value) || value === null ? 10 : 1
  const listed = isAmongChoices(child, value)
  if (listed !== undefined) return listed ? weight : -weight
  return child.allowsTypeOf(value) ? 10 : 1
}

function fitOfVariant(
  shape: Shape,
  value: unknown,
  isLenient: boolean,
  depth: number,
): number {
  if (!isKindOf(shape, value) && !(value === null && shape.nullable))
    return shape.types || shape.choices ? WRONG_TYPE : WRONG_TYPE / 2
  if (isAmongChoices(shape, value) === false) return -TAG
  let fit = 0
  if (isObject(value))
    for (const key of keysOf(value))
      fit += fitOfKey(shape, key, value[key], isLenient)
  else if (Array.isArray(value) && depth < 2)
    value.slice(0, SAMPLED_ITEMS).forEach((item, index) => {
      for (const schema of shape.child(index))
        fit += Math.max(-TAG, fitOf(schema, item, isLenient, depth + 1))
    })
  return fit
}

/** How much of the data a branch accounts for, complete or not. `isLenient` counts only what it could not draw. */
export const fitOf = (
  branch: Schema,
  value: unknown,
  isLenient = false,
  depth = 0,
): number =>
  Math.max(
    WRONG_TYPE,
    ...variantsOf(branch).map((shape) =>
      fitOfVariant(shape, value, isLenient, depth),
    ),
  )

const missingKeys = (branch: Schema, value: unknown): number =>
  Math.min(
    ...variantsOf(branch).map(
      ({ required }) =>
        [...required].filter((key) => own(value, key) === undefined).length,
    ),
  )

function highest<T>(candidates: T[], score: (one: T) => number): T[] {
  if (candidates.length < 2) return candidates
  const scores = candidates.map(score)
  const top = scores.reduce((a, b) => Math.max(a, b))
  return candidates.filter((_, index) => scores[index] === top)
}

/** The index, among `offered`, of the branch that the data fits best. The first wins a tie. */
export function bestBranch(
  branches: readonly Schema[],
  offered: number[],
  value: unknown,
  matches: Matches,
): number {
  const by = (score: (branch: Schema) => number) => (index: number) =>
    score(branches[index])
  if (value === undefined)
    return highest(
      offered,
      by((branch) => Number(variantsOf(branch)[0]?.type !== 'null')),
    )[0]
  const fitting = highest(
    offered,
    by((branch) => fitOf(branch, value)),
  )
  // Nothing is typed in yet, so validity says little, and the schema's order says more.
  if (value === '' || (isObject(value) && !keysOf(value).length))
    return value === ''
      ? (fitting.find((index) => !variantsOf(branches[index])[0]?.choices) ??
          fitting[0])
      : fitting[0]
  const valid = highest(
    fitting,
    by((branch) => Number(matches(branch, value))),
  )
  return highest(
    valid,
    by((branch) => -missingKeys(branch, value)),
  )[0]
}
