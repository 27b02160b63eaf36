import {
  clone,
  deepEqual,
  isAbsent,
  isContainer,
  isObject,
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
import { edit, setValue } from './edit'
import { blankOf, place, undoCreation } from './parents'
import { isSameKind } from './replace'

const shapeFor = (node: FieldNode, value: unknown): Shape =>
  node.form.model.resolver.resolve(node.declared, value, new Map(node.picks))

const isOptional = ({ view }: FieldNode): boolean =>
  view.role === 'property' && !view.required

function objectFor(node: FieldNode, remembered: unknown): unknown {
  const { shape: from, value, form } = node
  // Twice, as the constants set by the first pass can reveal more fields.
  const first = carryKeys(
    form.model.resolver,
    from,
    shapeFor(node, remembered ?? (isObject(value) ? value : {})),
    value,
    remembered,
  )
  const carried = carryKeys(
    form.model.resolver,
    from,
    shapeFor(node, first),
    value,
    remembered,
  )
  if (isAbsent(value) && isOptional(node) && !keysOf(carried).length)
    return value
  if (remembered) return carried
  const filled = {
    ...(form
      .filler()
      .fill(node.declared, carried, node.trail, node.picks) as JsonObject),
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
  const { value, form, view } = node
  const to = shapeFor(node, remembered ?? undefined)
  if (to.type === 'null') return null
  if (to.type === 'object' && !to.choices)
    return objectFor(node, isObject(remembered) ? remembered : undefined)
  if (!isAbsent(remembered)) return remembered
  const isKept = isContainer(value)
    ? form.model.matches(branch, value)
    : !isAbsent(value) &&
      isKindOf(to, value) &&
      isAmongChoices(to, value) !== false
  if (isKept) return value
  const blank = to.isConsent ? true : blankOf(node)
  const isEmpty =
    blank === '' ||
    blank === null ||
    (isOptional(node) && isAbsent(value) && deepEqual(blank, []))
  if (!isEmpty || (view.role !== 'property' && view.role !== 'root'))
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
  node: FieldNode,
  state: UnionState,
  index: number,
): void {
  const { union, selected, driven, tag } = state
  if (index === selected) return
  const picks = (node.picks ??= new Map())
  const branch = union.branches[index]
  picks.set(union.key, index)
  const [tagValue] = driven ? tagValues(branch, tag!) : []
  if (tagValue !== undefined) {
    setValue(node.child(tag!), tagValue)
    return node.refresh()
  }

  const { edits } = node
  const left = ((node.memory ??= {}).branches ??= new Map())
  const remembered = left.get(`${union.key}/${index}`)
  const others = otherSelections(node.shape, state)
  const isUnchanged =
    remembered?.edits === edits && remembered.others === others
  edit(node, (change) => {
    left.set(`${union.key}/${selected}`, {
      value: clone(node.value),
      edits,
      others,
    })
    if (union.key !== TYPE_SWITCH) picks.delete(TYPE_SWITCH)
    const next = isUnchanged
      ? remembered.value
      : valueFor(node, branch, remembered?.value)
    const isSame = deepEqual(next, node.value)
    if (!isSame && isSameKind(next, node.value))
      change.refill(node, clone(next))
    else if (!isSame) place(node, clone(next), change)
    node.memory!.seed = undefined
    node.isOpened = true
    node.reveals = false
    node.shape = node.resolve()
    if (isUnchanged && next === undefined) undoCreation(node, change)
  })
  // Looking at another branch is no edit: switching back must restore the value exactly.
  node.edits = edits
}
