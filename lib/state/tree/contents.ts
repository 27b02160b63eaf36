import { isAbsent, keysOf, sameItems } from '../../core/json'
import { cached } from '../../core/memo'
import { offersOnlyAdd } from '../../core/schema/defaults/absent'
import type { Shape } from '../../core/schema/resolve/shape'
import { isRecursive } from '../../core/schema/resolve/trail'
import { groupsFirst } from '../uiSchema/groups'
import { childSources } from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { Contents, FieldDescriptor, FieldFacts } from './FieldDescriptor'
import { setKeysOf } from './setKeys'

const NO_KEYS: readonly string[] = []

export const NO_CONTENTS: Contents = {
  showsOnlyAdd: false,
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

type Hints = Pick<FieldDescriptor, 'sources' | 'ui' | 'isSetOnly'>

/** The named keys, and those others of the value that are drawn as entries. */
function listedKeys(
  node: FieldFacts,
  named: readonly string[],
  { sources, ui, isSetOnly }: Hints,
): readonly string[] {
  const { shape, env, value, drawing } = node
  const drawsAll =
    shape.isMap || shape.isClosed || env.definition.showsExtraKeys
  const isEntryDrawn = (key: string): boolean =>
    drawsAll || shape.ruledOut.has(key) || !!drawing.shownKeys?.has(key)
  if (isSetOnly)
    return groupsFirst(
      setKeysOf(node, named, sources, ui, isEntryDrawn),
      ui.groups,
    )
  if (!drawsAll && !shape.ruledOut.size && !drawing.shownKeys) return named
  const isNamed = new Set(named)
  const entries = keysOf(value).filter(
    (key) => !isNamed.has(key) && isEntryDrawn(key),
  )
  return entries.length
    ? groupsFirst(
        [...named, ...drawing.orderEntries(new Set(entries))],
        ui.groups,
      )
    : named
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

const isUnopened = ({ value, parent, drawing }: FieldFacts): boolean =>
  isAbsent(value) && !!parent && !drawing.isOpened

/** `known` is what the same shape and hints gave before; with `sameKeys`, its keys still hold too. */
export function objectContents(
  node: FieldFacts,
  hints: Hints,
  known: Contents | undefined,
  sameKeys: boolean,
): Contents {
  const { shape, value, env } = node
  const named = known?.named ?? namedKeys(shape, hints.ui)
  const keys = known && sameKeys ? known.keys : listedKeys(node, named, hints)
  const max = limit(shape.keywords.maxProperties)
  return {
    named,
    keys: known && sameItems(keys, known.keys) ? known.keys : keys,
    length: 0,
    isFull: max < Infinity && keysOf(value).length >= max,
    showsOnlyAdd: hints.isSetOnly
      ? isAbsent(value) && !!node.parent && !keys.length
      : isUnopened(node) &&
        offersOnlyAdd(env.schema.resolver, shape, node.trail!, isWanted(node)),
  }
}

/** Absent tuples in absent tuples could double without end. */
const isFarFromData = ({ parent }: FieldFacts): boolean =>
  !!parent?.parent?.parent &&
  isAbsent(parent.value) &&
  isAbsent(parent.parent.value)

export function listContents(node: FieldFacts, isSetOnly: boolean): Contents {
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
      (tupleLength > 0 && !rest.length && !isSetOnly),
    showsOnlyAdd:
      isUnopened(node) &&
      length > 0 &&
      (isFarFromData(node) || isRecursive(shape, node.trail)),
  }
}
