import { isAbsent, typeOf, type JsonType } from '../../json'
import { cached } from '../../memo'
import { isKindOf } from './fit'
import type { Shape, UnionPlan } from '../resolve/shape'
import { createSchema, type Schema } from '../types'

const ALL_TYPES: JsonType[] = [
  'string',
  'number',
  'boolean',
  'object',
  'array',
  'null',
]

export const TYPE_SWITCH = 'type'

const plans = new Map<string, UnionPlan>()
const branches = new Map<JsonType, Schema>()

const branchFor = (type: JsonType): Schema =>
  cached(branches, type, () => createSchema({ types: [type] }))

/** A chooser between types, for `type: [a, b]` and for a value that may be anything. */
export function planTypeSwitch(
  shape: Shape,
  value: unknown,
  isOpen: boolean,
): UnionPlan | undefined {
  if (shape.choices || shape.never || shape.isLoading) return
  const stated = shape.types?.filter(
    (type, _, all) => type !== 'integer' || !all.includes('number'),
  )
  if (stated && stated.filter((type) => type !== 'null').length < 2) return
  const isImplied =
    !stated && shape.likelyTypes && (isAbsent(value) || isKindOf(shape, value))
  if (isImplied && !isOpen) return
  const types = stated ?? ALL_TYPES
  return cached(plans, `${stated}`, () => ({
    union: {
      key: TYPE_SWITCH,
      keyword: 'type',
      branches: types.map(branchFor),
    },
    mode: 'chooser',
    offered: [...types.keys()],
    nullable: !!stated?.includes('null'),
  }))
}

/** For a type that other keywords only imply: its index in the chooser of all types. */
export function impliedTypeIndex(shape: Shape): number | undefined {
  return shape.types || shape.choices || !shape.type
    ? undefined
    : ALL_TYPES.indexOf(shape.type)
}

/** What stands in for a missing value when a branch must be picked. */
export function sampleOf(shape: Shape): unknown {
  const { default: preset, examples } = shape.keywords
  const sample: unknown =
    preset ?? (Array.isArray(examples) ? examples[0] : undefined)
  return typeOf(sample) === 'null' ? undefined : sample
}
