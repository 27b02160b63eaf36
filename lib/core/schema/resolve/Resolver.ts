import { isAbsent, isObject, own } from '../../json'
import { cached } from '../../memo'
import { requiredBy } from './fields'
import { bestBranch, fitOf, type Matches } from '../unions/fit'
import { variantsOf } from './outline'
import { idsOf, partsOf } from './parts'
import { Shape, type Origins, type UnionPlan, type UnionState } from './shape'
import { planTypeSwitch, sampleOf, TYPE_SWITCH } from '../unions/typeSwitch'
import type { Schema } from '../types'
import { planUnion } from '../unions/unionPlan'

/** The selected branch of each chooser, by union key. Resolving adds what it picks. */
export type Picks = Map<string, number>

const MAX_CACHED = 5000

const varies = (part: Schema): unknown =>
  part.if ?? part.dependents ?? part.unions

const askedKey = (condition: Schema): string | undefined =>
  partsOf([condition])
    .flatMap((part) => [
      ...requiredBy(part),
      ...(part.properties?.keys() ?? []),
    ])
    .at(-1)

/** Between numbers and texts, an empty box says `null`, and leaves the user somewhere to type. */
const showsNullAsBlank = ({ union, offered, nullable }: UnionPlan): boolean =>
  nullable &&
  offered
    .flatMap((index) => variantsOf(union.branches[index]))
    .every(({ type, keywords }) =>
      type === 'null'
        ? !keywords.title
        : type === 'string' || type === 'number' || type === 'integer',
    )

/** Answers `(schemas, value) → what to draw here`, one level at a time. Equal answers are one object. */
export class Resolver {
  private readonly fixed = new WeakMap<readonly Schema[], Shape>()
  private readonly singles = new Map<Schema, Shape>()
  private readonly shapes = new Map<string, Shape>()
  private readonly plans = new Map<string, UnionPlan>()
  private readonly askedKeys = new WeakMap<Schema, [string | undefined]>()

  /**
   * With `isConfig`, conditions that all hold only because their key is absent wait for that key,
   * and `null` is a type of its own where the schema states none.
   */
  constructor(
    readonly matches: Matches,
    private readonly isConfig = false,
  ) {}

  /** Whether the shape that `declared` resolved to is the same for every value. */
  isFixed(declared: readonly Schema[]): boolean {
    return this.fixed.has(declared)
  }

  resolve(declared: readonly Schema[], value: unknown, picks?: Picks): Shape {
    const known = this.fixed.get(declared)
    if (known) return known
    const seen = new Set<Schema>()
    const parts = partsOf(declared, seen)
    if (!parts.some(varies)) {
      const shape = this.shapeOf(parts)
      if (
        (shape.types ?? shape.choices) &&
        !planTypeSwitch(shape, value, false)
      ) {
        this.fixed.set(declared, shape)
        return shape
      }
    }

    const origins: Origins = { triggers: new Map(), branches: new Map() }
    const unions: UnionState[] = []
    const include = (
      schema: Schema,
      trigger?: string,
      plan?: UnionPlan,
    ): void => {
      for (const part of partsOf([schema], seen)) {
        parts.push(part)
        origins.triggers.set(part, trigger)
        if (plan) origins.branches.set(part, plan)
      }
    }
    const open = (plan: UnionPlan, trigger?: string): void => {
      const selected = this.select(plan, value, parts, picks)
      unions.push({ ...plan, selected })
      if (plan.summary) include(plan.summary)
      if (selected !== undefined)
        include(
          plan.union.branches[selected],
          trigger,
          plan.mode === 'single' ? undefined : plan,
        )
    }

    // Conditions go first, so that a union is planned with all that stands around it.
    for (let conditions = 0, next = 0; next < parts.length; next++) {
      for (; conditions < parts.length; conditions++) {
        const plan = origins.branches.get(parts[conditions])
        this.applyConditions(
          parts[conditions],
          parts,
          value,
          (schema, trigger) => include(schema, trigger, plan),
        )
      }
      const trigger = origins.triggers.get(parts[next])
      for (const union of parts[next].unions ?? []) {
        const key = `${union.keyword}${parts[next].id}:${idsOf(parts)}`
        open(
          cached(this.plans, key, () =>
            planUnion(union, new Shape([...parts]), trigger),
          ),
          trigger,
        )
      }
    }

    const shape = this.shapeOf(parts, unions, origins)
    const typeSwitch = planTypeSwitch(
      shape,
      value,
      !!picks?.has(TYPE_SWITCH) || (this.isConfig && value === null),
    )
    if (!typeSwitch) return shape
    open(typeSwitch)
    return this.shapeOf(parts, unions, origins)
  }

  private keyAskedBy(condition: Schema): string | undefined {
    return cached(this.askedKeys, condition, (): [string | undefined] => [
      askedKey(condition),
    ])[0]
  }

  /** Whether another `if` beside this one holds for the lack of the same key. */
  private isAwaited(
    part: Schema,
    around: Schema[],
    key: string | undefined,
    subject: unknown,
  ): boolean {
    if (
      !this.isConfig ||
      key === undefined ||
      !isObject(subject) ||
      own(subject, key) !== undefined
    )
      return false
    const isVacuous = ({ if: condition }: Schema): boolean =>
      !!condition &&
      this.keyAskedBy(condition) === key &&
      this.matches(condition, subject)
    return around.some((other) => other !== part && isVacuous(other))
  }

  private applyConditions(
    part: Schema,
    around: Schema[],
    value: unknown,
    include: (schema: Schema, trigger?: string) => void,
  ): void {
    const condition = part.if
    if (condition) {
      const key = this.keyAskedBy(condition)
      // The fields of an absent object are those that it will have once it exists.
      const subject = isAbsent(value) && key !== undefined ? {} : value
      const outcome =
        subject === undefined
          ? undefined
          : this.matches(condition, subject)
            ? part.then
            : part.else
      if (
        outcome &&
        !(outcome === part.then && this.isAwaited(part, around, key, subject))
      )
        include(outcome, key)
    }
    if (part.dependents)
      for (const { key, schema } of part.dependents)
        if (own(value, key) !== undefined) include(schema, key)
  }

  private select(
    plan: UnionPlan,
    value: unknown,
    around: Schema[],
    picks?: Picks,
  ) {
    const { union, mode, offered } = plan
    if (mode === 'single') return offered[0]
    if (mode === 'choices' || mode === 'merged') return
    const tagged =
      mode === 'follow' || plan.driven ? this.byTag(plan, value) : []
    if (mode === 'follow')
      return tagged.length
        ? bestBranch(union.branches, tagged, value, this.matches)
        : undefined
    const candidates = tagged.length ? tagged : offered
    let selected = picks?.get(union.key)
    if (selected === undefined || !candidates.includes(selected)) {
      const subject =
        value === undefined
          ? sampleOf(this.shapeOf(around))
          : value === null && showsNullAsBlank(plan)
            ? undefined
            : value
      selected = bestBranch(union.branches, candidates, subject, this.matches)
      picks?.set(union.key, selected)
    }
    return selected
  }

  private byTag({ union, offered, tag }: UnionPlan, value: unknown): number[] {
    const tagValue = tag === undefined ? undefined : own(value, tag)
    if (tagValue === undefined) return []
    return offered.filter((index) =>
      variantsOf(union.branches[index]).some((variant) =>
        variant.child(tag!).every((schema) => this.matches(schema, tagValue)),
      ),
    )
  }

  private shapeOf(
    parts: Schema[],
    unions: UnionState[] = [],
    origins?: Origins,
  ): Shape {
    if (parts.length === 1 && !origins?.triggers.size && !unions.length)
      return cached(this.singles, parts[0], () => new Shape([...parts]))
    if (this.shapes.size > MAX_CACHED) this.shapes.clear()
    if (this.plans.size > MAX_CACHED) this.plans.clear()
    const selection = unions.map(
      ({ selected, offered }) => `${selected}/${offered.length}`,
    )
    return cached(
      this.shapes,
      `${idsOf(parts)}:${selection}:${origins?.triggers.size ?? 0}`,
      () => new Shape([...parts], [...unions], origins),
    )
  }
}

/** Forgets the picks that a value changed from outside no longer bears out. */
export function dropUnfitPicks(
  shape: Shape,
  value: unknown,
  picks: Picks,
): void {
  if (value === undefined) return
  for (const { union, mode, offered, selected, nullable } of shape.unions) {
    if (mode !== 'chooser' || (value === null && nullable)) continue
    const fit = (index: number): number =>
      fitOf(union.branches[index], value, true)
    if (offered.some((index) => fit(index) > fit(selected!)))
      picks.delete(union.key)
  }
}
