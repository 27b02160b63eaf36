import {
  clone,
  deepEqual,
  isAbsent,
  isContainer,
  isObject,
  isSameKind,
  keysOf,
  own,
  setOwn,
} from '../../core/json'
import type { JsonObject } from '../../core/json'
import { carryKeys } from '../../core/schema/unions/carry'
import { isKindOf, isAmongChoices } from '../../core/schema/unions/fit'
import { outlineOf } from '../../core/schema/resolve/outline'
import type { Shape, UnionState } from '../../core/schema/resolve/shape'
import { TYPE_SWITCH } from '../../core/schema/unions/typeSwitch'
import type { Schema } from '../../core/schema/types'
import { tagValues } from '../../core/schema/unions/unionPlan'
import type { FieldNode } from '../tree/FieldNode'
import { byUser } from '../value/marks'
import type { Editor } from './Editor'
import { setValue } from './values'
import { blankOf, place, undoCreation } from './parents'

const shapeFor = (node: FieldNode, value: unknown): Shape =>
  node.env.schema.resolver.resolve(
    node.declared,
    value,
    new Map(node.memory.picks),
  )

const isOptional = ({ descriptor }: FieldNode): boolean =>
  descriptor.role === 'property' && !descriptor.required

function objectFor(node: FieldNode, remembered: unknown): unknown {
  const { shape: from, value, env } = node
  // Twice, as the constants set by the first pass can reveal more fields.
  const first = carryKeys(
    env.schema.resolver,
    from,
    shapeFor(node, remembered ?? (isObject(value) ? value : {})),
    value,
    remembered,
  )
  const carried = carryKeys(
    env.schema.resolver,
    from,
    shapeFor(node, first),
    value,
    remembered,
  )
  if (isAbsent(value) && isOptional(node) && !keysOf(carried).length)
    return value
  if (remembered) return carried
  const filled = {
    ...(env.filler().fill(node.declared, carried, {
      trail: node.trail,
      picks: node.memory.picks,
    }) as JsonObject),
  }
  if (isObject(value))
    for (const key of from.fields) {
      const wasCleared =
        own(carried, key) === undefined && own(value, key) === undefined
      if (wasCleared && 'default' in outlineOf(from.child(key)).keywords)
        setOwn(filled, key, undefined)
    }
  return filled
}

function valueFor(
  node: FieldNode,
  branch: Schema,
  remembered: unknown,
): unknown {
  const { value, env, descriptor } = node
  const to = shapeFor(node, remembered ?? undefined)
  if (to.type === 'null') return null
  if (to.type === 'object' && !to.choices)
    return objectFor(node, isObject(remembered) ? remembered : undefined)
  if (!isAbsent(remembered)) return remembered
  const isKept = isContainer(value)
    ? env.schema.matches(branch, value)
    : !isAbsent(value) &&
      isKindOf(to, value) &&
      isAmongChoices(to, value) !== false
  if (isKept) return value
  const blank = to.isConsent ? true : blankOf(node)
  const isEmpty =
    blank === '' ||
    blank === null ||
    (isOptional(node) && isAbsent(value) && deepEqual(blank, []))
  if (
    !isEmpty ||
    (descriptor.role !== 'property' && descriptor.role !== 'root')
  )
    return blank
  return value !== undefined && to.nullable ? null : undefined
}

/** What is selected in the field's other choosers, leaving out those inside this union's branch. */
function otherSelections(
  { unions, parts, origins }: Shape,
  { union }: UnionState,
): string {
  const isInside = (key: string): boolean => {
    const owner = parts.find((part) =>
      part.unions?.some((one) => one.key === key),
    )
    const outer = owner && origins.branches.get(owner)?.union.key
    return (
      key === union.key ||
      key === TYPE_SWITCH ||
      (outer !== undefined && isInside(outer))
    )
  }
  return `${unions.filter((one) => one.mode === 'chooser' && !isInside(one.union.key)).map((one) => one.selected)}`
}

/** Selects a branch. What the old one held is set aside until the user switches back. */
export function switchBranch(
  editor: Editor,
  node: FieldNode,
  state: UnionState,
  index: number,
): void {
  const { union, selected, driven, tag } = state
  if (index === selected) return
  const { memory } = node
  const branch = union.branches[index]
  const [tagValue] = driven ? tagValues(branch, tag!) : []
  if (tagValue !== undefined) {
    memory.pick(union.key, index)
    setValue(editor, node.child(tag!), tagValue)
    return node.refresh()
  }

  // Looking at another branch is no edit: switching back must restore the value exactly.
  editor.edit(
    node,
    (change) => {
      const { editCount, notes } = memory
      const remembered = notes.leftBranches?.get(`${union.key}/${index}`)
      const others = otherSelections(node.shape, state)
      const isUnchanged =
        remembered?.editCount === editCount &&
        remembered.otherSelections === others
      const left = {
        value: clone(node.value),
        editCount,
        otherSelections: others,
      }
      memory.pick(union.key, index)
      if (union.key !== TYPE_SWITCH) memory.pick(TYPE_SWITCH, undefined)
      const next = isUnchanged
        ? remembered.value
        : valueFor(node, branch, remembered?.value)
      if (isSameKind(next, node.value))
        change.assignInPlace(node, byUser(clone(next)))
      else if (!deepEqual(next, node.value))
        place(node, byUser(clone(next)), change)
      change.note(node, {
        seed: undefined,
        leftBranches: new Map(notes.leftBranches).set(
          `${union.key}/${selected}`,
          left,
        ),
      })
      node.drawing.open()
      node.errors.setVisibility(false)
      node.readShape()
      if (isUnchanged && next === undefined) undoCreation(node, change)
    },
    { isLookOnly: true },
  )
}
