import { isAbsent, keysOf, sameItems } from '../../core/json'
import { cached } from '../../core/memo'
import { foldsWhenAbsent } from '../../core/schema/defaults/absent'
import type { Shape } from '../../core/schema/resolve/shape'
import { isRecursive } from '../../core/schema/resolve/trail'
import { groupsFirst } from '../uiSchema/groups'
import { childSources } from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { Contents, FieldFacts } from './FieldDescriptor'

const NO_KEYS: readonly string[] = []

export const NO_CONTENTS: Contents = {
  isFolded: false,
  named: NO_KEYS,
  keys: NO_KEYS,
  length: 0,
  isFull: false,
}

const declared = new WeakMap<Shape, readonly string[]>()

/** One list for all the rows of a shape. */
const declaredKeys = (shape: Shape): readonly string[] =>
  cached(declared, shape, () => {
    const { fields, required, ruledOut } = shape
    return [...fields].concat(
      [...required].filter((key) => !fields.has(key) && !ruledOut.has(key)),
    )
  })

export function namedKeys(
  shape: Shape,
  { order = [], groups = [] }: UiSchema,
): readonly string[] {
  const named = declaredKeys(shape)
  if (!order.length && !groups.length) return named
  const [keys, placed] = [new Set(named), new Set(order)]
  const rest = named.filter((key) => !placed.has(key))
  const ordered = [...order, '*'].flatMap((key) =>
    key === '*' && !keys.has(key) ? rest : key,
  )
  return groupsFirst(
    [...new Set([...ordered, ...rest])].filter((key) => keys.has(key)),
    groups,
  )
}

/** The named keys, and those others of the value that are drawn as entries. */
function listedKeys(
  { shape, env, value, drawing }: FieldFacts,
  named: readonly string[],
  { groups }: UiSchema,
  before = NO_KEYS,
): readonly string[] {
  const drawsAll =
    shape.isMap || shape.isClosed || env.definition.showsExtraKeys
  if (!drawsAll && !shape.ruledOut.size && !drawing.strayKeys) return named
  const isNamed = new Set(named)
  const entries = keysOf(value).filter(
    (key) =>
      !isNamed.has(key) &&
      (drawsAll || shape.ruledOut.has(key) || drawing.strayKeys?.has(key)),
  )
  if (!entries.length) return named
  const keys = groupsFirst(
    [...named, ...drawing.orderEntries(new Set(entries))],
    groups,
  )
  return sameItems(keys, before) ? before : keys
}

/** An absent object that is required, or that the hints above it lay out, is meant to be seen. */
function isWanted({ parent, key }: FieldFacts): boolean {
  const { descriptor, shape } = parent!
  if (
    shape.required.has(key as string) &&
    (descriptor.isPresent || descriptor.role === 'root')
  )
    return true
  return childSources(descriptor.sources, shape, key).some(
    (hints) => hints.groups ?? hints.properties,
  )
}

const limit = (value: unknown): number =>
  typeof value === 'number' ? value : Infinity

const mayFold = ({ value, parent, drawing }: FieldFacts): boolean =>
  isAbsent(value) && !!parent && !drawing.isOpened

/** `known` is what the same shape and hints gave before; with `sameKeys`, its keys still hold too. */
export function objectContents(
  node: FieldFacts,
  ui: UiSchema,
  known: Contents | undefined,
  sameKeys: boolean,
): Contents {
  const { shape, value, env } = node
  const named = known?.named ?? namedKeys(shape, ui)
  const max = limit(shape.keywords.maxProperties)
  return {
    named,
    keys:
      known && sameKeys ? known.keys : listedKeys(node, named, ui, known?.keys),
    length: 0,
    isFull: max < Infinity && keysOf(value).length >= max,
    isFolded:
      mayFold(node) &&
      foldsWhenAbsent(env.schema.resolver, shape, node.trail!, isWanted(node)),
  }
}

/** Absent tuples in absent tuples could double without end. */
const isFarFromData = ({ parent }: FieldFacts): boolean =>
  !!parent?.parent?.parent &&
  isAbsent(parent.value) &&
  isAbsent(parent.parent.value)

export function listContents(node: FieldFacts): Contents {
  const { shape, value } = node
  const { tupleLength } = shape
  const max = limit(shape.keywords.maxItems)
  const length = Math.max(
    Array.isArray(value) ? value.length : 0,
    Math.min(tupleLength, max),
  )
  const rest = shape.child(tupleLength)
  return {
    ...NO_CONTENTS,
    length,
    isFull:
      length >= max ||
      rest.some(({ never }) => never) ||
      (tupleLength > 0 && !rest.length),
    isFolded:
      mayFold(node) &&
      length > 0 &&
      (isFarFromData(node) || isRecursive(shape, node.trail)),
  }
}
