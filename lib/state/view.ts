import {
  deepEqual,
  isAbsent,
  isContainer,
  keysOf,
  sameItems,
  typeOf,
} from '../core/json'
import type { JsonType } from '../core/json'
import { joinPointer } from '../core/pointer'
import { foldsWhenAbsent } from '../core/schema/absent'
import type { Shape } from '../core/schema/shape'
import { rangeTexts, type Moment } from '../core/values/dates'
import {
  childSources,
  mergeSources,
  ownSources,
  type Sources,
} from './hints/sources'
import type { UiSchema } from './hints/types'
import type { FieldNode } from './node'

export type Kind = Exclude<JsonType, 'integer'>

/** A declared key, a map's entry, a list's row, or a fixed place in a tuple. */
export type Role = 'root' | 'property' | 'entry' | 'row' | 'slot'

/** All that drawing a field depends on, apart from its value and errors. Compared key by key. */
export interface View {
  path: string
  role: Role
  shape: Shape
  sources: Sources
  ui: UiSchema
  kind: Kind
  required: boolean
  /** One widget draws it whole, even if it is an object or a list. */
  isLeaf: boolean
  /** The items of a list that is drawn as a multi-select. */
  choiceItems: Shape | undefined
  isPresent: boolean
  /** The value is of a kind that this field cannot edit into the right one. */
  isMisfit: boolean
  /** An absent object that offers `add` instead of its fields. */
  isFolded: boolean
  /** The keys that the schema names, in the order drawn. */
  named: readonly string[]
  /** The other keys that are drawn. */
  extra: readonly string[]
  /** The rows drawn. */
  length: number
  isFull: boolean
  /** For a row: whether it is the last, and whether its list is full. */
  isLast: boolean
  isInFull: boolean
  /** Read-only by its own schema or hints, or an ancestor's. */
  isLocked: boolean
  /** The hints of the nearest field, this or one above, that can disable it. */
  disabler: UiSchema | undefined
}

const NO_KEYS: readonly string[] = []

const isScalar = (kind: Kind): boolean => kind !== 'object' && kind !== 'array'

function roleOf({ parent, key }: FieldNode): Role {
  if (!parent) return 'root'
  const { shape } = parent
  if (typeof key === 'number') return key < shape.tupleLength ? 'slot' : 'row'
  return shape.fields.has(key) ||
    (shape.required.has(key) && !shape.ruledOut.has(key))
    ? 'property'
    : 'entry'
}

function kindOf(
  { shape, value }: FieldNode,
  before: View | undefined,
): [Kind, isMisfit: boolean] {
  const expected = shape.type === 'integer' ? 'number' : shape.type
  if (value === undefined || value === null) {
    const isStrayNull =
      value === null && !!(shape.types ?? shape.choices) && !shape.nullable
    return [expected ?? before?.kind ?? 'null', isStrayNull]
  }
  const actual = typeOf(value) as Kind
  if (!expected || actual === expected) return [actual, false]
  if (shape.choices) return [expected, false]
  return isScalar(actual) && isScalar(expected) && expected !== 'null'
    ? [expected, false]
    : [actual, true]
}

export function namedKeys(
  shape: Shape,
  { order = [], groups = [] }: UiSchema,
): string[] {
  const { fields, required, ruledOut } = shape
  const named = [...fields].concat(
    [...required].filter((key) => !fields.has(key) && !ruledOut.has(key)),
  )
  if (!order.length && !groups.length) return named
  const keys = new Set(named)
  const rest = named.filter((key) => !order.includes(key))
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

function hintsOf(
  node: FieldNode,
  before: View | undefined,
): [Sources, UiSchema] {
  const { parent, form, shape } = node
  const inherited = parent
    ? childSources(parent.view.sources, parent.shape, node.key)
    : form.rootHints
  const sources = ownSources(inherited, shape)
  if (before && sameItems(sources, before.sources))
    return [before.sources, before.ui]
  const ui = mergeSources(sources)
  const isSame = before && deepEqual(sources, before.sources)
  return isSame ? [before.sources, before.ui] : [sources, ui]
}

function choiceItemsOf(
  { shape, form, value }: FieldNode,
  ui: UiSchema,
): Shape | undefined {
  if (shape.tupleLength || ui.layout || !shape.child(0).length) return
  const items = form.model.resolver.resolve(shape.child(0), undefined)
  const isPlain =
    !items.unions.some(({ mode }) => mode === 'chooser') &&
    // An object among the loaded items needs a row of its own to be shown.
    !(
      Array.isArray(value) &&
      items.choices &&
      value.some(isContainer) &&
      items.type !== 'object'
    )
  return items.choices && isPlain ? items : undefined
}

/** Date inputs go blank on what they cannot read, so such a range is drawn item by item. */
function isUnfitRange(node: FieldNode, ui: UiSchema, before?: View): boolean {
  const moment =
    typeof ui.widget === 'string' &&
    /^(date|time|datetime)range$/.exec(ui.widget)?.[1]
  if (!moment || !isContainer(node.value)) return false
  const isBeingMended = node.isOpened && before?.ui === ui && !before.isLeaf
  const isUnfit =
    isBeingMended ||
    !rangeTexts(moment as Moment, node.value, rangeKeys(node.shape))
  node.isOpened ||= isUnfit
  return isUnfit
}

/** A range is a list of two, or an object whose first two fields are its ends. */
export const rangeKeys = (shape: Shape): (string | number)[] =>
  shape.type === 'object' ? [...shape.fields].slice(0, 2) : [0, 1]

/** An absent object that is required, or that the hints above it lay out, is meant to be seen. */
function isWanted({ parent, key }: FieldNode, required: boolean): boolean {
  const { view, shape } = parent!
  if (required && (view.isPresent || view.role === 'root')) return true
  return childSources(view.sources, shape, key).some(
    (hints) => hints.groups ?? hints.properties,
  )
}

const limit = (value: unknown): number =>
  typeof value === 'number' ? value : Infinity

/** With `sameKeys`, the caller knows that no key was added or removed. */
export function describeView(
  node: FieldNode,
  before?: View,
  sameKeys = false,
): View {
  const { parent, key, shape, value, form } = node
  const around = parent?.view
  const role = roleOf(node)
  const path = around ? joinPointer(around.path, key) : ''
  const [sources, ui] = hintsOf(node, before)
  const [kind, isMisfit] = kindOf(node, before)
  const isPresent = !isAbsent(value)
  const required =
    role === 'property' && parent!.shape.required.has(key as string)
  const choiceItems =
    kind === 'array' && !isMisfit ? choiceItemsOf(node, ui) : undefined
  const hasWidget =
    !!(ui.widget ?? ui.component ?? (kind === 'array' && ui.options)) &&
    !(isMisfit && isPresent) &&
    !isUnfitRange(node, ui, before)
  const isLeaf = isScalar(kind) || hasWidget || !!(shape.choices ?? choiceItems)

  let [named, extra, length, isFull, isFolded] = [
    NO_KEYS,
    NO_KEYS,
    0,
    false,
    false,
  ]
  if (kind === 'object' && !isLeaf) {
    const isSame =
      before?.shape === shape &&
      before.ui === ui &&
      before.kind === kind &&
      !before.isLeaf
    named = isSame ? before.named : namedKeys(shape, ui)
    extra =
      isSame && sameKeys ? before.extra : extraKeys(node, named, before?.extra)
    const max = limit(shape.keywords.maxProperties)
    isFull = max < Infinity && keysOf(value).length >= max

    isFolded =
      !isPresent &&
      !!parent &&
      !node.isOpened &&
      foldsWhenAbsent(
        form.model.resolver,
        shape,
        node.trail!,
        isWanted(node, required),
      )
  } else if (kind === 'array' && !isLeaf) {
    const size = Array.isArray(value) ? value.length : 0
    const max = limit(shape.keywords.maxItems)
    length = Math.max(size, Math.min(shape.tupleLength, max))
    const rest = shape.child(shape.tupleLength)
    isFull =
      length >= max ||
      rest.some(({ never }) => never) ||
      (shape.tupleLength > 0 && !rest.length)
    const isFarFromData =
      around?.isPresent === false &&
      parent!.parent?.view.isPresent === false &&
      !!parent!.parent.parent
    isFolded =
      !isPresent &&
      !!parent &&
      !node.isOpened &&
      length > 0 &&
      (isFarFromData || node.isRecursive)
  }

  return {
    path,
    role,
    shape,
    sources,
    ui,
    kind,
    required,
    isLeaf,
    choiceItems,
    isPresent,
    isMisfit,
    isFolded,
    named,
    extra,
    length,
    isFull,
    isLast: role === 'row' && key === around!.length - 1,
    isInFull: role === 'row' && around!.isFull,
    isLocked:
      !!around?.isLocked || (ui.readonly ?? shape.keywords.readOnly === true),
    disabler:
      ui.disabled || ui.disabledWhen !== undefined ? ui : around?.disabler,
  }
}

export function sameView(a: View, b: View): boolean {
  for (const key in a)
    if (a[key as keyof View] !== b[key as keyof View]) return false
  return true
}
