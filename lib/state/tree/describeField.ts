import {
  deepEqual,
  isAbsent,
  isContainer,
  own,
  sameItems,
  typeOf,
} from '../../core/json'
import { titleOf } from '../../core/CompiledSchema'
import { joinPointer } from '../../core/pointer'
import type { Shape } from '../../core/schema/resolve/shape'
import { rangeTexts } from '../../core/values/dates'
import { traitsOf } from '../../themes/traits'
import { listContents, NO_CONTENTS, objectContents } from './contents'
import {
  childSources,
  mergeSources,
  ownSources,
  type Sources,
} from '../uiSchema/sources'
import type { UiSchema } from '../uiSchema/types'
import type { FieldDescriptor, FieldFacts, Kind, Role } from './FieldDescriptor'
import { wholeListItems } from './listItems'
import { rowTitleOf } from './rowTitle'
import { titleOfKey } from './titles'

const isScalar = (kind: Kind): boolean => kind !== 'object' && kind !== 'array'

function roleOf({ parent, key }: FieldFacts): Role {
  if (!parent) return 'root'
  const { shape } = parent
  if (typeof key === 'number') return key < shape.tupleLength ? 'slot' : 'row'
  return shape.fields.has(key) ||
    (shape.required.has(key) && !shape.ruledOut.has(key))
    ? 'property'
    : 'entry'
}

function kindOf(
  { shape, value }: FieldFacts,
  before: FieldDescriptor | undefined,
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
  node: FieldFacts,
  before: FieldDescriptor | undefined,
): [Sources, UiSchema] {
  const { parent, env, shape } = node
  const inherited = parent
    ? childSources(parent.descriptor.sources, parent.shape, node.key)
    : env.definition.hints
  const sources = ownSources(inherited, shape)
  if (before && sameItems(sources, before.sources))
    return [before.sources, before.ui]
  const ui = mergeSources(sources)
  const isSame = before && deepEqual(sources, before.sources)
  return isSame ? [before.sources, before.ui] : [sources, ui]
}

function titleFor(
  { env, parent, key, shape }: FieldFacts,
  ui: UiSchema,
): string | undefined {
  if (ui.title !== undefined) return ui.title
  return parent && typeof key === 'string'
    ? titleOfKey(
        env.schema.resolver,
        parent.shape,
        parent.descriptor.sources,
        key,
        shape,
      )
    : titleOf(shape.keywords)
}

/** Date inputs go blank on what they cannot read, so such a range is drawn item by item. */
function isUnfitRange(
  node: FieldFacts,
  ui: UiSchema,
  before?: FieldDescriptor,
): boolean {
  const { isRange, moment } = traitsOf(ui.widget)
  if (!isRange || !isContainer(node.value)) return false
  const isBeingMended =
    node.drawing.isOpened && before?.ui === ui && !before.isLeaf
  const isUnfit =
    isBeingMended || !rangeTexts(moment!, node.value, rangeKeys(node.shape))
  if (isUnfit) node.drawing.open()
  return isUnfit
}

/** A range is a list of two, or an object whose first two fields are its ends. */
export const rangeKeys = (shape: Shape): (string | number)[] =>
  shape.type === 'object' ? [...shape.fields].slice(0, 2) : [0, 1]

/** With `sameKeys`, the caller knows that no key was added or removed. */
export function describeField(
  node: FieldFacts,
  before?: FieldDescriptor,
  sameKeys = false,
): FieldDescriptor {
  const { parent, key, shape, value } = node
  const around = parent?.descriptor
  const role = roleOf(node)
  const path = around ? joinPointer(around.path, key) : ''
  const [sources, ui] = hintsOf(node, before)
  const [kind, isMisfit] = kindOf(node, before)
  const isPresent = !isAbsent(value)
  const required =
    role === 'property' && parent!.shape.required.has(key as string)
  const wasRows = before?.shape === shape && before.ui === ui && !before.isLeaf
  const items =
    kind === 'array' && !isMisfit
      ? wholeListItems(node, sources, ui, wasRows)
      : undefined
  const hasWidget =
    !!(ui.widget ?? ui.component ?? (kind === 'array' && ui.options)) &&
    !(isMisfit && isPresent) &&
    !isUnfitRange(node, ui, before)
  const isLeaf = isScalar(kind) || hasWidget || !!(shape.choices ?? items)

  const isSetOnly = ui.fields
    ? ui.fields === 'set'
    : (around ?? node.env.definition).isSetOnly
  const known =
    before?.shape === shape &&
    before.ui === ui &&
    before.kind === kind &&
    !before.isLeaf
      ? before
      : undefined
  const { named, keys, length, isFull, showsOnlyAdd } = isLeaf
    ? NO_CONTENTS
    : kind === 'object'
      ? objectContents(node, { sources, ui, isSetOnly }, known, sameKeys)
      : listContents(node, isSetOnly)

  return {
    path,
    role,
    shape,
    sources,
    ui,
    kind,
    required,
    isLeaf,
    items,
    title: titleFor(node, ui),
    rowTitle: role === 'row' ? rowTitleOf(node, sources) : undefined,
    isSetOnly,
    isPresent,
    isMisfit,
    showsOnlyAdd,
    named,
    keys,
    length,
    isFull,
    isLast:
      role === 'slot'
        ? key === (own(parent!.value, 'length') as number) - 1
        : role === 'row' && key === around!.length - 1,
    isInFull: role === 'row' && around!.isFull,
    isLocked:
      !!around?.isLocked || (ui.readonly ?? shape.keywords.readOnly === true),
    disabler:
      ui.disabled || ui.disabledWhen !== undefined ? ui : around?.disabler,
  }
}

export function sameDescriptor(
  a: FieldDescriptor,
  b: FieldDescriptor,
): boolean {
  for (const key in a)
    if (a[key as keyof FieldDescriptor] !== b[key as keyof FieldDescriptor])
      return false
  return true
}
