import { isAbsent, keysOf, sameItems } from '../../core/json'
import { cached } from '../../core/memo'
import { foldsWhenAbsent } from '../../core/schema/defaults/absent'
import type { Shape } from '../../core/schema/resolve/shape'
import { childSources } from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { FieldNode } from './FieldNode'

/** The children that an object or a list draws. */
export interface Contents {
  /** An absent object that offers `add` instead of its fields. */
  isFolded: boolean
  /** The keys that the schema names, in the order drawn. */
  named: readonly string[]
  /** The other keys that are drawn. */
  extra: readonly string[]
  /** The rows drawn. */
  length: number
  isFull: boolean
}

const NO_KEYS: readonly string[] = []

export const NO_CONTENTS: Contents = {
  isFolded: false,
  named: NO_KEYS,
  extra: NO_KEYS,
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
  const wanted = [
    ...groups.flatMap((group) => group.fields),
    ...ordered,
    ...rest,
  ]
  return [...new Set(wanted)].filter((key) => keys.has(key))
}

function extraKeys(
  node: FieldNode,
  named: readonly string[],
  before = NO_KEYS,
): readonly string[] {
  const { shape, form } = node
  const drawsAll = shape.isMap || shape.isClosed || form.showsExtraKeys
  if (!drawsAll && !shape.ruledOut.size && !node.flagged) return NO_KEYS
  const isNamed = new Set(named)
  const keys = new Set(
    keysOf(node.value).filter(
      (key) =>
        !isNamed.has(key) &&
        (drawsAll || shape.ruledOut.has(key) || node.flagged?.has(key)),
    ),
  )
  // JavaScript puts keys that look like numbers first; on the page an entry keeps its place.
  const extra = [
    ...new Set([
      ...(node.entryOrder ?? before).filter((key) => keys.has(key)),
      ...keys,
    ]),
  ]
  node.entryOrder = undefined
  return sameItems(extra, before) ? before : extra
}

/** An absent object that is required, or that the hints above it lay out, is meant to be seen. */
function isWanted({ parent, key }: FieldNode): boolean {
  const { view, shape } = parent!
  if (
    shape.required.has(key as string) &&
    (view.isPresent || view.role === 'root')
  )
    return true
  return childSources(view.sources, shape, key).some(
    (hints) => hints.groups ?? hints.properties,
  )
}

const limit = (value: unknown): number =>
  typeof value === 'number' ? value : Infinity

const mayFold = ({ value, parent, isOpened }: FieldNode): boolean =>
  isAbsent(value) && !!parent && !isOpened

/** `known` is what the same shape and hints gave before; with `sameKeys`, its extra keys still hold too. */
export function objectContents(
  node: FieldNode,
  ui: UiSchema,
  known: Contents | undefined,
  sameKeys: boolean,
): Contents {
  const { shape, value, form } = node
  const named = known?.named ?? namedKeys(shape, ui)
  const max = limit(shape.keywords.maxProperties)
  return {
    named,
    extra:
      known && sameKeys
        ? known.extra
        : extraKeys(node, named, node.view?.extra),
    length: 0,
    isFull: max < Infinity && keysOf(value).length >= max,
    isFolded:
      mayFold(node) &&
      foldsWhenAbsent(form.model.resolver, shape, node.trail!, isWanted(node)),
  }
}

/** Absent tuples in absent tuples could double without end. */
const isFarFromData = ({ chain }: FieldNode): boolean =>
  chain.length > 3 && isAbsent(chain[1].value) && isAbsent(chain[2].value)

export function listContents(node: FieldNode): Contents {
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
      mayFold(node) && length > 0 && (isFarFromData(node) || node.isRecursive),
  }
}
