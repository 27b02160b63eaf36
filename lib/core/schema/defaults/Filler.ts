import {
  clone,
  deepEqual,
  isContainer,
  isObject,
  keysOf,
  MAX_DEPTH,
  own,
  setOwn,
  shallowCopy,
} from '../../json'
import type { Container, JsonObject, Key } from '../../json'
import { unionDecidedByTag } from '../unions/decidingTag'
import { isAmongChoices } from '../unions/fit'
import type { Picks, Resolver } from '../resolve/Resolver'
import type { Shape } from '../resolve/shape'
import { isRecursive, stepInto, type Trail } from '../resolve/trail'
import { isPlain, type Schema } from '../types'

/** The keys that the user has emptied, at any depth. They get no default. */
export interface ClearedKeys {
  isCleared?: boolean
  inside?: ReadonlyMap<Key, ClearedKeys>
}

/** What is known about the place of a value. */
export interface FillContext {
  trail?: Trail
  picks?: ReadonlyMap<string, number>
  cleared?: ClearedKeys
}

const isTag = (shape: Shape, key: string): boolean =>
  shape.unions.some(
    ({ tag, selected }) => tag === key && selected !== undefined,
  )

/** True of most fields, and known without resolving them. */
const startsEmpty = (schema: Schema, required: boolean): boolean =>
  isPlain(schema) &&
  schema.raw.default === undefined &&
  (!required ||
    (!('const' in schema.checks) &&
      !schema.orNull &&
      /^(string|number|integer)$/.test(`${schema.types}`)))

const hasChooser = ({ unions }: Shape): boolean =>
  unions.some(({ mode }) => mode === 'chooser')

const mayBeEmpty = ({
  keywords: { minItems, contains, minContains },
  tupleLength,
}: Shape): boolean =>
  !minItems && !tupleLength && (contains === undefined || minContains === 0)

/** Whether a required field is valid as the form starts it, with nothing entered. */
export const acceptsNothing = (shape: Shape): boolean =>
  shape.nullable ||
  (shape.type === 'array' && !shape.choices && mayBeEmpty(shape))

/** Required objects can double at every level. One missing key gets at most this many. */
const MAX_OBJECTS = 1000

/** How much is filled: required constants, but no tag that is the user's to choose; also what a required key cannot do without; also defaults. */
export type FillLevel = 'constants' | 'required' | 'defaults'

/** Works out what missing keys start as. It never writes to a value that it is given. */
export class Filler {
  private objects = 0
  private nesting = 0

  constructor(
    private readonly resolver: Resolver,
    private readonly level: FillLevel,
  ) {}

  /** `value` with its missing keys filled: a copy where something was added, else itself. */
  fill(
    declared: readonly Schema[],
    value: unknown,
    { trail, picks: chosen, cleared }: FillContext = {},
  ): unknown {
    if (
      !isContainer(value) ||
      !declared.length ||
      (trail?.depth ?? 0) > MAX_DEPTH
    )
      return value
    const picks = this.resolver.isFixed(declared) ? undefined : new Map(chosen)
    let shape = this.resolver.resolve(declared, value, picks)
    let result: Container = value
    const put = (key: string | number, child: unknown): void => {
      if (result === value) result = shallowCopy(value)
      setOwn(result, key, child)
    }

    if (isObject(value)) {
      for (let again = true; again;) {
        const before = shape
        again = false
        for (const keys of this.batches(before)) {
          let added = false
          for (const key of keys) {
            if (own(result, key) !== undefined) continue
            const start = this.startOf(before, key, { trail, cleared })
            if (start === undefined) continue
            put(key, start)
            added = true
          }
          if (added) shape = this.resolver.resolve(declared, result, picks)
          if ((again = shape !== before)) break
        }
      }
    }

    for (const key of Array.isArray(value)
      ? value.keys()
      : Object.keys(value)) {
      const child = (value as JsonObject)[key]
      if (!isContainer(child)) continue
      const filled = this.fill(shape.child(key), child, {
        trail: stepInto(shape, key, trail),
        cleared: cleared?.inside?.get(key),
      })
      if (filled !== child) put(key, filled)
    }
    return result
  }

  /** What a missing key of an object starts as, if anything. */
  startOf(parent: Shape, key: string, outer: FillContext = {}): unknown {
    const cleared = outer.cleared?.inside?.get(key)
    if (cleared?.isCleared) return undefined
    if (this.level === 'constants' && unionDecidedByTag(parent)?.tag === key)
      return undefined
    const required = parent.required.has(key)
    const tag = isTag(parent, key)
    const declared = parent.child(key)
    if (!tag && declared.every((schema) => startsEmpty(schema, required)))
      return undefined
    const shape = this.resolver.resolve(declared, undefined)
    if (shape.isConsent && !tag) return undefined
    const constant =
      shape.choices?.length === 1 &&
      (tag || (required && 'const' in shape.keywords))
    if (constant) return clone(shape.choices![0].value)
    if (!required && (!('default' in shape.keywords) || parent.refuses(key)))
      return undefined
    return this.start(declared, shape, required, {
      trail: stepInto(parent, key, outer.trail),
      cleared,
    })
  }

  /** A value's own default, or what a required one cannot do without. */
  start(
    declared: readonly Schema[],
    shape: Shape,
    required: boolean,
    context: FillContext = {},
  ): unknown {
    const { trail } = context
    let value = this.defaultOf(declared, shape)
    if (value === undefined && required && this.level !== 'constants')
      value = this.leastOf(shape, trail)
    if (!isContainer(value) || isRecursive(shape, trail)) return value
    if (!this.nesting) this.objects = 0
    if (++this.objects > MAX_OBJECTS) return undefined
    this.nesting++
    try {
      const filled = this.fill(declared, value, context)
      return this.objects > MAX_OBJECTS ? undefined : filled
    } finally {
      this.nesting--
    }
  }

  /** The value of a new row, entry or branch: never `undefined`. */
  blank(
    declared: readonly Schema[],
    trail?: Trail,
    branches?: FillContext['picks'],
  ): unknown {
    const picks = new Map(branches)
    const chosen = picks.size > 0
    const shape = this.resolver.resolve(declared, undefined, picks)
    const preset = this.defaultOf(declared, shape, chosen ? picks : undefined)
    if (preset !== undefined)
      return this.fill(declared, preset, { trail, picks })
    if (shape.choices?.length === 1 && !shape.isConsent)
      return clone(shape.choices[0].value)
    if (shape.type === 'object' && !shape.choices)
      return this.fill(declared, {}, { trail, picks })
    if (shape.type === 'array' && !shape.choices) return []
    return shape.type === 'boolean' ? false : emptyRow(shape)
  }

  /** What a required value holds until the user gives one, where the schema leaves a way to say "nothing". */
  private leastOf(shape: Shape, trail: Trail | undefined): unknown {
    if (shape.nullable || shape.type === 'null') return null
    if (shape.choices) return
    // The server assigns a read-only object, and the user could not fill in what it requires.
    if (shape.type === 'object')
      return isRecursive(shape, trail) || shape.keywords.readOnly === true
        ? undefined
        : {}
    if (shape.type === 'boolean') return hasChooser(shape) ? undefined : false
    if (shape.type !== 'array') return
    const items = Array.from({ length: shape.tupleLength }, (_, index) => {
      const item = this.resolver.resolve(shape.child(index), undefined)
      const preset = this.defaultOf(shape.child(index), item)
      return preset === undefined &&
        item.choices?.length === 1 &&
        !item.isConsent
        ? clone(item.choices[0].value)
        : preset
    })
    if (
      !items.includes(undefined) &&
      items.length >= Number(shape.keywords.minItems ?? 1)
    )
      return items
    return mayBeEmpty(shape) ? [] : undefined
  }

  private defaultOf(
    declared: readonly Schema[],
    shape: Shape,
    picks?: Picks,
  ): unknown {
    const preset = shape.keywords.default
    if (preset === undefined || this.level !== 'defaults') return undefined
    const fitted = this.resolver.resolve(declared, preset, picks)
    const fits =
      (preset === null && fitted.nullable) ||
      (fitted.allowsTypeOf(preset) && isAmongChoices(fitted, preset) !== false)
    return fits ? clone(preset) : undefined
  }

  /** Unconditional keys go together and first, since their defaults decide the conditions. */
  private batches(shape: Shape): Iterable<string>[] {
    const { triggers } = shape.origins
    if (!triggers.size) return [shape.fields]
    const always = new Set<string>()
    for (const part of shape.parts)
      if (!triggers.has(part))
        for (const key of part.properties?.keys() ?? []) always.add(key)
    const keys = [...shape.fields]
    const isUnconditional = (key: string): boolean =>
      always.has(key) && shape.child(key).length < 2
    return [
      keys.filter(isUnconditional),
      ...keys.filter((key) => !isUnconditional(key)).map((key) => [key]),
    ]
  }
}

/** What a list item or map entry holds when it is cleared. */
const emptyRow = (shape: Shape): unknown =>
  shape.type === 'string' ? '' : null

/** The root is like a required key, except that an empty object is not worth writing. */
export function fillRoot(
  resolver: Resolver,
  declared: Schema[],
  value: unknown,
  context: FillContext = {},
): unknown {
  const filler = new Filler(resolver, 'defaults')
  // `{}` is how apps say "no record yet".
  const isBlank = deepEqual(value, {}) && !context.cleared?.inside?.size
  const preset = isBlank
    ? resolver.resolve(declared, undefined).keywords.default
    : undefined
  if (value !== undefined)
    return filler.fill(
      declared,
      keysOf(preset).length ? clone(preset) : value,
      context,
    )
  if (context.cleared?.isCleared) return undefined
  const shape = resolver.resolve(declared, undefined)
  const start = filler.start(declared, shape, shape.type === 'object')
  return deepEqual(start, {}) ? undefined : start
}
