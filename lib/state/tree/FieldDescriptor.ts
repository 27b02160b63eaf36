import {
  deepEqual,
  isAbsent,
  isContainer,
  sameItems,
  typeOf,
} from '../../core/json'
import type { JsonType } from '../../core/json'
import { joinPointer } from '../../core/pointer'
import type { Shape } from '../../core/schema/resolve/shape'
import { rangeTexts, type Moment } from '../../core/values/dates'
import {
  listContents,
  NO_CONTENTS,
  objectContents,
  type Contents,
} from './contents'
import {
  childSources,
  mergeSources,
  ownSources,
  type Sources,
} from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { FieldNode } from './FieldNode'

export type Kind = Exclude<JsonType, 'integer'>

/** A declared key, a map's entry, a list's row, or a fixed place in a tuple. */
export type Role = 'root' | 'property' | 'entry' | 'row' | 'slot'

/** All that drawing a field depends on, apart from its value and errors. Compared key by key. */
export interface View extends Contents {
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
  /** For a row: whether it is the last, and whether its list is full. */
  isLast: boolean
  isInFull: boolean
  /** Read-only by its own schema or hints, or an ancestor's. */
  isLocked: boolean
  /** The hints of the nearest field, this or one above, that can disable it. */
  disabler: UiSchema | undefined
}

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

/** With `sameKeys`, the caller knows that no key was added or removed. */
export function describeView(
  node: FieldNode,
  before?: View,
  sameKeys = false,
): View {
  const { parent, key, shape, value } = node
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

  const known =
    before?.shape === shape &&
    before.ui === ui &&
    before.kind === kind &&
    !before.isLeaf
      ? before
      : undefined
  const { named, extra, length, isFull, isFolded } = isLeaf
    ? NO_CONTENTS
    : kind === 'object'
      ? objectContents(node, ui, known, sameKeys)
      : listContents(node)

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
