import {
  clone,
  deepEqual,
  isAbsent,
  isContainer,
  isObject,
  isSameKind,
  keysOf,
} from '../../core/json'
import { tagValues } from '../../core/schema/unions/unionPlan'
import type { Shape, UnionState } from '../../core/schema/resolve/shape'
import type { Schema } from '../../core/schema/types'
import { carryKeys } from '../../core/schema/unions/carry'
import { isAmongChoices, isKindOf } from '../../core/schema/unions/fit'
import { TYPE_SWITCH } from '../../core/schema/unions/typeSwitch'
import { formatNumber, parseNumber } from '../../core/values/numbers'
import { isInDocument } from '../tree/children'
import type { FieldNode } from '../tree/FieldNode'
import { unionChosenBy } from '../tree/tagUnion'
import {
  byUser,
  clearedIn,
  copyMark,
  filledOver,
  startedByUser,
  usersPart,
  type Marked,
} from '../value/marks'
import type { Editor } from './Editor'
import { blankOf, fillerFor, place, undoCreation } from './parents'
import { setValue } from './values'

const shapeFor = (node: FieldNode, value: unknown): Shape =>
  node.env.schema.resolver.resolve(
    node.declared,
    value,
    new Map(node.memory.picks),
  )

/** A look at another branch need not give it a value. */
const mayStayAbsent = (node: FieldNode): boolean =>
  node.descriptor.role === 'property' &&
  !node.descriptor.required &&
  !isInDocument(node)

/** The user's values go along as far as the new branch takes them. What the form filled is filled anew. */
function objectFor(node: FieldNode, left: Marked | undefined): Marked {
  const { shape: from, value, env, marked, declared, trail, memory } = node
  const [current, remembered] = [usersPart(marked), left && usersPart(left)]
  const carriedTo = (guess: unknown) =>
    carryKeys(
      env.schema.resolver,
      from,
      shapeFor(node, guess),
      current,
      remembered,
    )
  // Twice, as the constants set by the first pass can reveal more fields.
  const carried = carriedTo(
    carriedTo(left?.value ?? (isObject(value) ? value : {})),
  )
  if (isAbsent(value) && mayStayAbsent(node) && !keysOf(carried).length)
    return marked
  const inside = [left?.mark, marked.mark].flatMap((mark) => [
    ...(clearedIn(mark)?.inside ?? []),
  ])
  const cleared = { inside: new Map(inside) }
  return filledOver(
    carried,
    fillerFor(node).fill(declared, carried, {
      trail,
      picks: memory.picks,
      cleared,
    }),
    cleared,
  )
}

/** A number as text, or text as a number, where the new branch takes that. */
function converted({ value, input, env }: FieldNode, to: Shape): unknown {
  const { locale } = env.settings
  const other =
    typeof value === 'number'
      ? (input.draft?.shown ?? formatNumber(value, locale))
      : typeof value === 'string'
        ? parseNumber(value, locale).value
        : undefined
  return other !== undefined &&
    to.types &&
    to.allowsTypeOf(other) &&
    isAmongChoices(to, other) !== false
    ? other
    : undefined
}

function valueFor(
  node: FieldNode,
  branch: Schema,
  left: Marked | undefined,
): Marked {
  const { value, env, descriptor, marked } = node
  const to = shapeFor(node, left?.value ?? undefined)
  if (to.type === 'null') return byUser(null)
  if (to.type === 'object' && !to.choices)
    return objectFor(node, isObject(left?.value) ? left : undefined)
  const given = usersPart(marked)
  const isKept = isContainer(value)
    ? env.schema.matches(branch, value)
    : !isAbsent(value) &&
      isKindOf(to, value) &&
      isAmongChoices(to, value) !== false
  const typed = given === undefined || isKept ? undefined : converted(node, to)
  if (typed !== undefined) return byUser(typed)
  if (left && !isAbsent(usersPart(left))) return left
  if (isKept && Array.isArray(given))
    return filledOver(
      given,
      fillerFor(node).fill(node.declared, given, {
        trail: node.trail,
        picks: node.memory.picks,
      }),
    )
  if (isKept && (given !== undefined || to.keywords.default === undefined))
    return marked
  const blank = to.isConsent ? true : blankOf(node)
  if (isInDocument(node) && descriptor.role === 'property')
    return startedByUser(
      to.choices?.length === 1 ||
        (!to.choices && /string|array/.test(`${to.type}`))
        ? blank
        : undefined,
    )
  const isEmpty =
    blank === '' ||
    blank === null ||
    (mayStayAbsent(node) && isAbsent(value) && deepEqual(blank, []))
  if (
    !isEmpty ||
    (descriptor.role !== 'property' && descriptor.role !== 'root')
  )
    return startedByUser(blank)
  return byUser(value !== undefined && to.nullable ? null : undefined)
}

/** A copy that later edits in place cannot reach. */
const copyOf = ({ value, mark }: Marked): Marked => ({
  value: clone(value),
  mark: copyMark(mark),
})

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
  chosenTag?: unknown,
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
        ...copyOf(node.marked),
        editCount,
        otherSelections: others,
      }
      memory.pick(union.key, index)
      if (union.key !== TYPE_SWITCH) memory.pick(TYPE_SWITCH, undefined)
      const next = copyOf(
        isUnchanged ? remembered : valueFor(node, branch, remembered),
      )
      if (isSameKind(next.value, node.value)) change.assignInPlace(node, next)
      else if (next.value !== node.value) place(node, next, change)
      if (chosenTag !== undefined) change.setKey(node, tag!, byUser(chosenTag))
      change.note(node, {
        seed: undefined,
        leftNumberBranch: undefined,
        leftBranches: new Map(notes.leftBranches).set(
          `${union.key}/${selected}`,
          left,
        ),
      })
      node.drawing.open()
      node.errors.setVisibility(false)
      node.readShape()
      if (isUnchanged && next.value === undefined) undoCreation(node, change)
    },
    { isLookOnly: true },
  )
}

/** Where a tag's own field stands in for the chooser: selects the branch that a value of it belongs to. Returns whether that is another. */
export function switchByTag(
  editor: Editor,
  field: FieldNode,
  value: unknown,
): boolean {
  const state = unionChosenBy(field)
  const index = state?.offered.find((one) =>
    tagValues(state.union.branches[one], state.tag!).includes(value),
  )
  if (index === undefined || index === state!.selected) return false
  switchBranch(editor, field.parent!, state!, index, value)
  return true
}
