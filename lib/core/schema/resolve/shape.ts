import { hasType, type JsonObject, type JsonType } from '../../json'
import { cached } from '../../memo'
import { allowsNothing, forbiddenKeys, orderedKeys, requiredBy } from './fields'
import {
  commonTypes,
  impliedType,
  mergeChoices,
  mergeKeywords,
  typesOfChoices,
} from './merge'
import { indexByKey, partsOf } from './parts'
import { declaresKey, matchingPatterns } from '../patterns'
import { preferringDefaults } from './preferredDefaults'
import type { Choice, Schema, Union } from '../types'

/** How a union is drawn, given the schemas around it. */
export interface UnionPlan {
  union: Union
  /**
   * - `chooser`: the user picks a branch.
   * - `choices`: every branch is a constant, so it is one select.
   * - `single`: one branch is left once `null` is taken out.
   * - `follow`: it only constrains, or a field beside it picks the branch.
   * - `merged`: an `anyOf` whose branches each add optional fields, so all are drawn.
   */
  mode: 'chooser' | 'choices' | 'single' | 'follow' | 'merged'
  /** The indexes of the branches worth offering. */
  offered: number[]
  /** The key whose value tells the branches apart. */
  tag?: string
  /** The tag is a field of its own outside the union, and editing it picks the branch. */
  driven?: boolean
  nullable: boolean
  /** What all branches have in common, for a union drawn as one control. */
  summary?: Schema
}

export interface UnionState extends UnionPlan {
  selected: number | undefined
}

/** Why each part applies. */
export interface Origins {
  /** Parts that depend on the value, with the key that they depend on where there is one. */
  triggers: Map<Schema, string | undefined>
  /** Parts of a selected branch. */
  branches: Map<Schema, UnionPlan>
}

const MANY_PARTS = 16
const NO_ORIGINS: Origins = { triggers: new Map(), branches: new Map() }

/** What applies to one value: one level of schema, merged. Children stay unresolved. */
export class Shape {
  /** What `type` allows. `undefined`: anything. */
  readonly types: JsonType[] | undefined
  readonly choices: Choice[] | undefined
  readonly never: boolean
  private merged?: JsonObject
  private keys?: Set<string>
  private requiredKeys?: Set<string>
  private forbidden?: Set<string>
  private children?: Map<string | number, Schema[]>
  private inherited?: Schema[]
  private partsByKey?: (key: string) => Schema[]

  constructor(
    readonly parts: readonly Schema[],
    readonly unions: readonly UnionState[] = [],
    readonly origins: Origins = NO_ORIGINS,
  ) {
    for (const part of parts) this.types = commonTypes(this.types, part.types)
    this.choices = mergeChoices(parts, this.types)
    this.never = parts.some(allowsNothing)
  }

  get keywords(): JsonObject {
    if (this.merged) return this.merged
    this.merged = mergeKeywords(this.parts)
    const { branches } = this.origins
    // A branch's title names the branch, not the field.
    if (branches.size)
      for (const text of ['title', 'description', 'markdownDescription'])
        this.merged[text] = this.parts.find(
          (part) => !branches.has(part) && part.raw[text] !== undefined,
        )?.raw[text]
    return this.merged
  }

  /** The types that are stated, or that the choices or other keywords show. */
  get likelyTypes(): JsonType[] | undefined {
    // Conditions that ask for different types leave none. The first still gives the user a control.
    if (this.types)
      return this.types.length
        ? this.types
        : this.parts.find(({ types }) => types?.length)?.types
    if (this.choices) return typesOfChoices(this.choices)
    const implied = impliedType(this.parts)
    return implied && [implied]
  }

  /** The type to draw, when the schema has one. */
  get type(): JsonType | undefined {
    const types = this.likelyTypes
    if (types?.includes('number') && types.includes('integer')) return 'number'
    return types?.find((type) => type !== 'null') ?? types?.[0]
  }

  get nullable(): boolean {
    if (this.unions.some(({ nullable }) => nullable)) return true
    if (this.parts.some(({ orNull }) => orNull)) return true
    return this.choices
      ? this.choices.some(({ value }) => value === null)
      : !!this.types?.includes('null')
  }

  allowsTypeOf(value: unknown): boolean {
    if (value === null && this.nullable) return true
    return this.types?.some((type) => hasType(value, type)) ?? true
  }

  get isLoading(): boolean {
    return this.parts.some(({ loading }) => loading)
  }

  /** A boolean that only `true` satisfies. */
  get isConsent(): boolean {
    return this.choices?.length === 1 && this.choices[0].value === true
  }

  /** The declared keys that may be filled in, in order. */
  get fields(): Set<string> {
    if (this.keys) return this.keys
    this.keys = orderedKeys(this.parts, this.origins.triggers)
    for (const key of this.ruledOut) this.keys.delete(key)
    return this.keys
  }

  get required(): Set<string> {
    return (this.requiredKeys ??= new Set(this.parts.flatMap(requiredBy)))
  }

  get ruledOut(): Set<string> {
    return (this.forbidden ??= forbiddenKeys(this.parts))
  }

  /** Undeclared keys are errors, unless they match a pattern. */
  get isClosed(): boolean {
    return this.parts.some(
      (part) =>
        (part.additionalProperties ?? part.unevaluatedProperties)?.never,
    )
  }

  /** Whether a closed part leaves a key out. One that another part declares is a field all the same. */
  refuses(key: string): boolean {
    return this.parts.some(
      (part) => part.additionalProperties?.never && !declaresKey(part, key),
    )
  }

  /** The user may add keys. */
  get isMap(): boolean {
    if (this.parts.some((part) => part.patternProperties?.size)) return true
    return (
      !this.isClosed &&
      (!this.fields.size ||
        this.parts.some(
          (part) => part.additionalProperties ?? part.unevaluatedProperties,
        ))
    )
  }

  get tupleLength(): number {
    return Math.max(
      0,
      ...this.parts.map((part) => part.prefixItems?.length ?? 0),
    )
  }

  /** The schemas of a key or an index. The same list is returned each time. */
  child(key: string | number): Schema[] {
    const slot = typeof key === 'number' ? Math.min(key, this.tupleLength) : key
    return cached((this.children ??= new Map()), slot, () => {
      const found =
        this.parts.length === 1
          ? this.contribution(this.parts[0], slot)
          : this.partsAbout(slot).flatMap((part) =>
              this.contribution(part, slot),
            )
      if (found.length)
        return found.length > 1
          ? preferringDefaults(found, this.conditionalAbout(slot))
          : found
      const rest =
        typeof key === 'number' ? 'unevaluatedItems' : 'unevaluatedProperties'
      return this.parts.flatMap((part) => part[rest] ?? [])
    })
  }

  /** The parts that say something about a key or an index. */
  declarers(key: string | number): Schema[] {
    return this.partsAbout(key).filter(
      (part) => this.contribution(part, key).length,
    )
  }

  /** The schemas of a key that only apply under a condition or a branch, here or at a level above. */
  private conditionalAbout(key: string | number): Schema[] {
    const { triggers } = this.origins
    this.inherited ??= partsOf(this.parts.flatMap((part) => part.prefers ?? []))
    if (!triggers.size && !this.inherited.length) return []
    return this.partsAbout(key)
      .filter((part) => triggers.has(part) || this.inherited!.includes(part))
      .flatMap((part) => this.contribution(part, key))
  }

  /** With many conditions, asking every part about every key would take their product. */
  private partsAbout(key: string | number): readonly Schema[] {
    if (typeof key === 'number' || this.parts.length < MANY_PARTS)
      return this.parts
    this.partsByKey ??= indexByKey(this.parts)
    return this.partsByKey(key)
  }

  private contribution(part: Schema, key: string | number): Schema[] {
    if (typeof key === 'number') {
      const item = part.prefixItems?.[key] ?? part.items
      return item ? [item] : []
    }
    const plan = this.origins.branches.get(part)
    // A tag that picks the branch must keep offering the other branches' values.
    if (plan?.driven && plan.tag === key) return []
    const { properties, patternProperties, additionalProperties: rest } = part
    const declared = properties?.get(key)
    if (declared && !patternProperties) return [declared]
    const found = patternProperties
      ? matchingPatterns(patternProperties, key)
      : []
    if (declared) found.unshift(declared)
    if (found.length || !rest) return found
    return rest.never && this.fields.has(key) ? [] : [rest]
  }
}
