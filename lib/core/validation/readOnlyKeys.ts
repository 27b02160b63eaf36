import { isContainer, own } from '../json'
import { cached } from '../memo'
import { joinPointer, parsePointer, valueAt } from '../pointer'
import { outlineOf } from '../schema/resolve/outline'
import type { Shape } from '../schema/resolve/shape'
import type { Failure, KeywordFailure, UnionFailure } from './failures'
import { isDeclaredKey } from './mostUseful'
import type { Subject } from './subject'

type ShapeAt = (path: string) => Shape | undefined

const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'))

const saysReadOnly = (shape: Shape | undefined): boolean =>
  shape?.keywords.readOnly === true

/** Takes out of a tree of failures those that only say that a `readOnly` key is missing. */
class ReadOnlyFilter {
  /** What is left of each failure. Two branches can share one, and differ in what is read-only. */
  private readonly known = new Map<unknown, Map<Failure, Failure | undefined>>()
  /** The objects that lack such a key, and all that hold them. */
  private readonly excused = new Set<string>()

  constructor(private readonly subject: Subject) {}

  filter(failure: Failure, shapeAt: ShapeAt): Failure | undefined {
    // A union is read once in all, or unions that double at every level would never finish.
    const context = failure.kind === 'union' ? undefined : shapeAt
    const known = cached(this.known, context, () => new Map())
    if (!known.has(failure)) known.set(failure, this.rest(failure, shapeAt))
    return known.get(failure)
  }

  private rest(failure: Failure, shapeAt: ShapeAt): Failure | undefined {
    if (failure.kind === 'union') return this.restOfUnion(failure, shapeAt)
    const restOf = (all: Failure[]): Failure[] =>
      all.flatMap((one) => this.filter(one, shapeAt) ?? [])
    if (failure.kind === 'schema') {
      const failures = restOf(failure.failures)
      return failures.length ? { ...failure, failures } : undefined
    }
    // Only the `then` or `else` is among the causes: the condition itself keeps its meaning.
    if (failure.keyword === 'if' && failure.causes) {
      const causes = restOf(failure.causes)
      return causes.length ? { ...failure, causes } : undefined
    }
    const { path } = failure
    if (this.lacksReadOnlyKey(failure, shapeAt)) {
      for (let at = path; !this.excused.has(at); at = parentOf(at))
        this.excused.add(at)
      return
    }
    // A part that failed for a missing key has evaluated none of the others.
    const isEcho =
      this.excused.has(path) && isDeclaredKey(failure, path, this.subject)
    return isEcho ? undefined : failure
  }

  private lacksReadOnlyKey(
    { schema, path, params: { missingProperty: key } }: KeywordFailure,
    shapeAt: ShapeAt,
  ): boolean {
    if (typeof key !== 'string') return false
    // All that is inside a read-only object is read-only too.
    for (let at = joinPointer(path, key); at; at = parentOf(at))
      if (saysReadOnly(shapeAt(at))) return true
    return saysReadOnly(outlineOf(outlineOf([schema]).child(key)))
  }

  private restOfUnion(
    failure: UnionFailure,
    shapeAt: ShapeAt,
  ): Failure | undefined {
    const value = valueAt(this.subject.root, parsePointer(failure.path))
    if (failure.passing.length || !isContainer(value)) return failure
    const rests: Failure[] = []
    for (const index of failure.union.branches.keys()) {
      const branch = failure.failureOf(index)
      const rest =
        branch && this.filter(branch, shapesIn(failure, index, value, shapeAt))
      if (!rest) return
      rests.push(rest)
    }
    return { ...failure, failureOf: (index) => rests[index] }
  }
}

/** The shapes as they would be with one branch selected. Another branch's `readOnly` must not count. */
function shapesIn(
  { union, path }: UnionFailure,
  index: number,
  value: unknown,
  shapeAt: ShapeAt,
): ShapeAt {
  const around = shapeAt(path)
  const state = around?.unions.find((one) => one.union.key === union.key)
  if (state?.selected === index) return shapeAt
  const shared = around?.parts.filter(
    (part) => around.origins.branches.get(part)?.union.key !== union.key,
  )
  const top = outlineOf([union.branches[index], ...(shared ?? [])])
  return (wanted) => {
    if (wanted.length < path.length) return shapeAt(wanted)
    let [shape, inner] = [top, value]
    for (const key of parsePointer(wanted.slice(path.length))) {
      shape = outlineOf(shape.child(Array.isArray(inner) ? Number(key) : key))
      inner = own(inner, key)
    }
    return shape
  }
}

/** What is left of a failure once missing `readOnly` keys are excused, since the server assigns them. */
export const withoutReadOnlyKeys = (
  failure: Failure,
  subject: Subject,
): Failure | undefined =>
  new ReadOnlyFilter(subject).filter(failure, subject.shapeAt)
