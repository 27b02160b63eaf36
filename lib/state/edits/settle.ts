import {
  clone,
  deepEqual,
  isContainer,
  isObject,
  keysOrIndexes,
  own,
  sameItems,
  type Key,
} from '../../core/json'
import { cached } from '../../core/memo'
import { admits } from '../../core/schema/resolve/admits'
import type { Shape } from '../../core/schema/resolve/shape'
import type { Schema } from '../../core/schema/types'
import type { FieldNode } from '../tree/FieldNode'
import { clearedIn } from '../value/marks'
import { blankOf, fillerFor } from './parents'
import {
  followAdmission,
  followChoices,
  isUsers,
  replace,
  setAside,
  takeBack,
} from './setAside'
import type { Transaction } from './Transaction'

/** Conditions that undo each other would otherwise go on for ever. */
const MAX_ROUNDS = 200

/** What a field starts as under the schemas that it has now. */
export function startOf(node: FieldNode): unknown {
  const { env, parent, key, value } = node
  // A row or an entry cannot be left without a value.
  if (typeof key === 'number' || !parent?.shape.fields.has(key))
    return parent && blankOf(node)
  if (value === undefined && !env.settings.fillsDefaults) return
  const cleared = {
    inside: new Map([
      [key, { ...clearedIn(node.marked.mark), isCleared: false }],
    ]),
  }
  return fillerFor(node).startOf(parent.shape, key, {
    trail: parent.trail,
    cleared,
  })
}

/** The schemas of the items, if these make a list of choices. */
function choiceItems(
  node: FieldNode,
  declared: readonly Schema[],
): Schema[] | undefined {
  const { resolver } = node.env.schema
  const shape = resolver.resolve(declared, [])
  const isList = shape.type === 'array' && !shape.tupleLength && !shape.choices
  return isList && resolver.resolve(shape.child(0), undefined).choices
    ? shape.child(0)
    : undefined
}

/** One edit's way through the fields whose schemas it changed. */
class Settling {
  constructor(
    private readonly change: Transaction,
    private readonly edited: FieldNode,
  ) {}

  /** `before` is the shape that the value inside was last in line with. */
  settle(node: FieldNode, before: Shape): void {
    const visits = new Map<Shape, { count: number }>()
    for (let round = 0; round < MAX_ROUNDS; round++) {
      node.readShape()
      const after = node.shape
      if (
        after === before ||
        ++cached(visits, after, () => ({ count: 0 })).count > 2
      )
        return
      this.change.needsDeepRefresh.add(node)
      const { value } = node
      const named = isObject(value) ? [...before.fields, ...after.fields] : []
      for (const key of new Set([...named, ...keysOrIndexes(value)]))
        this.followKey(node, key, before)
      before = after
    }
  }

  private followKey(node: FieldNode, key: Key, before: Shape): void {
    const after = node.shape
    const [was, is] = [before, after].map(({ fields }) =>
      fields.has(key as string),
    )
    const declared = before.child(key)
    const isRequiredAlike =
      before.required.has(key as string) === after.required.has(key as string)
    if (was === is && isRequiredAlike && sameItems(declared, after.child(key)))
      return
    if (!was && !is && own(node.value, key) === undefined) return

    const child = node.child(key)
    child.readValue()
    if (this.edited.isWithin(child)) {
      if (was !== is) this.change.note(child, { undeclaredValue: undefined })
      this.settleInside(child, declared)
    } else if (was && !is) this.hide(child, declared)
    else {
      if (is && !was && child.value !== undefined)
        this.change.note(child, { undeclaredValue: clone(child.value) })
      // An entry that is no longer allowed is an error, with a button that removes it.
      if (is || !child.resolve().never) this.follow(child, declared, was || !is)
    }
  }

  /** A key that was in the data before a condition declared it is not that condition's to take away. */
  private hide(node: FieldNode, declared: readonly Schema[]): void {
    const { change } = this
    const { marked, value } = node
    const isAsFound =
      value !== undefined && deepEqual(node.memory.notes.undeclaredValue, value)
    change.note(node, { undeclaredValue: undefined })
    if (isAsFound) return
    const undeclared = takeBack(
      node,
      ({ from }) => from?.isDrawn === false,
      change,
    )
    if (isUsers(marked)) setAside(node, { declared, isDrawn: true }, change)
    else if (value !== undefined) replace(node, { value: undefined }, change)
    if (undeclared) replace(node, undeclared, change)
  }

  private follow(
    node: FieldNode,
    declared: readonly Schema[],
    wasDrawn: boolean,
  ): void {
    const { resolver } = node.env.schema
    const admittedBy = (schemas: readonly Schema[]) => (value: unknown) =>
      admits(resolver, schemas, value)
    const start = () => startOf(node)
    const items = choiceItems(node, node.declared)
    const returned = followAdmission(
      node,
      {
        admitted: admittedBy(declared),
        admits: admittedBy(node.declared),
        start,
        from: { declared, isDrawn: wasDrawn },
        isSameAs: (from) => !!from && sameItems(from.declared, node.declared),
      },
      this.change,
    )
    const before = returned?.from?.declared ?? declared
    if (items && (Array.isArray(node.value) || node.value === undefined)) {
      const admitted = admittedBy(resolver.resolve(before, []).child(0))
      followChoices(
        node,
        { admitted, admits: admittedBy(items), start },
        this.change,
      )
    } else if (isUsers(node.marked)) this.settleInside(node, before)
  }

  private settleInside(node: FieldNode, declared: readonly Schema[]): void {
    const { value, env, memory } = node
    if (isContainer(value))
      this.settle(
        node,
        env.schema.resolver.resolve(declared, value, new Map(memory.picks)),
      )
  }
}

/** Brings a field and all inside it in line with their conditions after an edit at `edited`, drawn or not. */
export const settle = (
  node: FieldNode,
  change: Transaction,
  edited: FieldNode,
): void => new Settling(change, edited).settle(node, node.shape)
