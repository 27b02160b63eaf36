import {
  clone,
  deepEqual,
  isAbsent,
  isContainer,
  keysOf,
  keysOrIndexes,
  own,
  setOwn,
  type Container,
  type Key,
} from '../../core/json'
import { Filler } from '../../core/schema/defaults/Filler'
import { offersNamedNull } from '../../core/schema/unions/unionPlan'
import {
  impliedTypeIndex,
  TYPE_SWITCH,
} from '../../core/schema/unions/typeSwitch'
import { isInDocument } from '../tree/children'
import { traitsOf } from '../../themes/traits'
import type { FieldNode } from '../tree/FieldNode'
import {
  byForm,
  byUser,
  clearedIn,
  isFilled,
  startedByUser,
  type Marked,
} from '../value/marks'
import type { Transaction } from './Transaction'

/** What stands for "no value" at a field. `undefined` removes its key. */
export function emptyOf({ descriptor, shape }: FieldNode): unknown {
  if (descriptor.role === 'root' || descriptor.role === 'property')
    return shape.nullable &&
      shape.type !== 'null' &&
      !shape.unions.some(offersNamedNull)
      ? null
      : undefined
  return descriptor.kind === 'string' ? '' : null
}

/** What a field holds once the user has emptied it. */
export function clearedValue(node: FieldNode): unknown {
  const { descriptor, shape, memory } = node
  const { kind, ui, isLeaf } = descriptor
  if (ui.emptyValue !== undefined) return clone(ui.emptyValue)
  if (kind === 'string' && memory.notes.wasEmptyText) return ''
  if (isInDocument(node) && descriptor.role === 'property') {
    if (shape.choices) return undefined
    return kind === 'array'
      ? []
      : kind === 'string' && !ui.options
        ? ''
        : undefined
  }
  // Without its key, the list would mean its default again.
  const preset = shape.keywords.default
  return kind === 'array' &&
    isLeaf &&
    Array.isArray(preset) &&
    preset.length &&
    !traitsOf(ui.widget).isRange
    ? []
    : emptyOf(node)
}

/** Where the page is the document, the form writes as little as it can. */
export function fillerFor({ env, descriptor }: FieldNode): Filler {
  const least = descriptor.isSetOnly ? 'constants' : 'required'
  return new Filler(
    env.schema.resolver,
    env.settings.fillsDefaults ? 'defaults' : least,
  )
}

/**
 * A schema without `type` accepts any, whichever its keywords speak of, so a new value gets a chooser.
 * Outside a document, one that names fields or items is taken at its word.
 */
export function offerTypes(node: FieldNode, change: Transaction): void {
  const shape = node.resolve()
  const index = impliedTypeIndex(shape)
  const isVague = shape.type === 'object' && !shape.fields.size
  if (
    index === undefined ||
    !(isVague || (isInDocument(node) && node.descriptor.role !== 'property'))
  )
    return
  change.keepMemory(node)
  node.memory.pick(TYPE_SWITCH, index)
}

export const blankOf = (node: FieldNode): unknown =>
  fillerFor(node).blank(node.declared, node.trail, node.memory.picks)

/** Fills a tuple's places up to `length`, since an array has no holes. */
export function padTuple(
  node: FieldNode,
  length: number,
  change: Transaction,
): void {
  for (let index = (node.value as unknown[]).length; index < length; index++) {
    const blank = blankOf(node.child(index))
    const { seed } = node.memory.notes
    change.setKey(node, index, byForm(blank))
    if (seed)
      change.note(node, {
        seed: Object.assign(clone(seed), { [index]: clone(blank) }),
      })
  }
}

/** Writes a field's value, creating the objects and lists above it. */
export function place(
  node: FieldNode,
  marked: Marked,
  change: Transaction,
): void {
  const { parent, key } = node
  if (parent) {
    create(parent, change, key)
    if (typeof key === 'number') padTuple(parent, key, change)
  }
  change.put(node, marked)
}

/** Makes an absent object or list exist. The key about to be written gets no default. */
export function create(
  node: FieldNode,
  change: Transaction,
  nextKey?: Key,
): void {
  if (isContainer(node.value)) return
  const cleared = clearedIn(node.marked.mark)
  const { declared, trail, memory } = node
  const start =
    node.descriptor.kind === 'array'
      ? []
      : (fillerFor(node).fill(
          declared,
          {},
          { trail, picks: memory.picks, cleared },
        ) as Container)
  change.note(node, { seed: clone(start), wasNull: node.value === null })
  if (typeof nextKey === 'string') setOwn(start, nextKey, undefined)
  const started = startedByUser(start)
  cleared?.inside?.forEach(
    (mark, key) =>
      own(start, key) === undefined && started.mark!.inside!.set(key, mark),
  )
  place(node, started, change)
  node.drawing.open()
  node.readShape()
}

/** Whether it holds only what it was created with, leaving `except` aside. */
function isUntouched(node: FieldNode | undefined, except?: Key): boolean {
  const seed = node?.memory.notes.seed
  if (!node || !seed || !isContainer(node.value)) return false
  const { value } = node
  if (Array.isArray(value) && value.length > node.shape.tupleLength)
    return false
  return keysOrIndexes(value).every((key) => {
    const child = key === except ? undefined : own(value, key)
    if (typeof key === 'string' && node.child(key).descriptor.role === 'entry')
      return false
    return (
      isAbsent(child) ||
      child === '' ||
      deepEqual(child, own(seed, key)) ||
      isFilled({ value: child, mark: node.marked.mark?.inside?.get(key) }) ||
      isUntouched(node.peek(key))
    )
  })
}

/** Whether an object that may be missing or `null`, or a list that was not there before, is empty but for `except`. */
export function isPrunable(node: FieldNode, except?: Key): boolean {
  const { value, descriptor, shape } = node
  const mayGo =
    descriptor.role === 'property' && (!descriptor.required || shape.nullable)
  if (!mayGo || !isContainer(value) || isInDocument(node)) return false
  const isEmpty = Array.isArray(value)
    ? !value.length && Number(shape.keywords.minItems) > 0
    : keysOf(value).every((key) => key === except)
  return isEmpty || isUntouched(node, except)
}

/** Takes such a value away, once the user has emptied it. */
export function prune(node: FieldNode, change: Transaction): void {
  if (!isPrunable(node)) return
  node.drawing.open()
  change.put(node, {
    value: clearedValue(node),
    mark: { ...clearedIn(node.marked.mark), isCleared: true },
  })
}

/** Takes away a parent, required or not, that only a look at another branch brought into being. */
export function undoCreation(node: FieldNode, change: Transaction): void {
  const created = node.chain.findLast(
    (one) =>
      (one.descriptor.role === 'property' || one.memory.notes.wasNull) &&
      isUntouched(one),
  )
  if (created)
    change.put(created, byUser(created.memory.notes.wasNull ? null : undefined))
}
