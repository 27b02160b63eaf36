import { deepEqual, toText, type JsonType } from '../../json'
import { commonTypes } from '../resolve/merge'
import { outlineOf, typesOfBranch, variantsOf } from '../resolve/outline'
import type { Shape, UnionPlan } from '../resolve/shape'
import { createSchema, type Choice, type Schema, type Union } from '../types'

const text = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

const isNull = (branch: Schema): boolean =>
  `${typesOfBranch(branch)}` === 'null'

const isTitled = (branch: Schema): boolean =>
  variantsOf(branch).every(({ keywords }) => keywords.title)

function choicesOfVariant(variant: Shape): Choice[] | undefined {
  const { choices, keywords, types } = variant
  const described = {
    label: text(keywords.title),
    description: text(keywords.description),
  }
  if (choices?.length === 1) return [{ ...described, value: choices[0].value }]
  if (choices) return choices
  if (`${types}` === 'null') return [{ ...described, value: null }]
  if (`${types}` === 'boolean') return [{ value: true }, { value: false }]
}

function unionOfChoices(variants: Shape[]): Choice[] | undefined {
  const lists = variants.map(choicesOfVariant)
  if (lists.includes(undefined) || !variants.some(({ choices }) => choices))
    return
  const seen = new Set<string>()
  return (lists as Choice[][])
    .flat()
    .filter(({ value }) => seen.size < seen.add(JSON.stringify(value)).size)
}

/** The values of `key` that a branch lists. */
export const tagValues = (branch: Schema, key: string): unknown[] =>
  variantsOf(branch).flatMap(
    (variant) =>
      outlineOf(variant.child(key)).choices?.map(({ value }) => value) ?? [],
  )

/** The key that has different constants in the most branches. */
function findTag(branches: Schema[]): string | undefined {
  const keys = new Set(
    branches
      .slice(0, 3)
      .flatMap(variantsOf)
      .flatMap(({ fields }) => [...fields]),
  )
  let best: string | undefined
  let most = 1
  for (const key of keys) {
    const distinct = new Set(
      branches.map((branch) => toText(tagValues(branch, key))),
    )
    distinct.delete('[]')
    if (distinct.size > most) [best, most] = [key, distinct.size]
  }
  return best
}

/** Whether a branch describes a field or an item that the schemas around it do not. */
function addsFields(variant: Shape, outer: Shape): boolean {
  const isDescribed = (key: string): boolean => {
    const outline = outlineOf(outer.child(key))
    return (
      outer.fields.has(key) &&
      (!!outline.likelyTypes || outline.parts.some(({ unions }) => unions))
    )
  }
  return (
    [...variant.fields].some((key) => !isDescribed(key)) ||
    (variant.child(0).length > 0 && !outer.child(0).length) ||
    variant.parts.some(
      (part) =>
        part.patternProperties ??
        part.prefixItems ??
        (part.additionalProperties?.never
          ? part.if
          : part.additionalProperties),
    )
  )
}

/** Nameless sets of optional fields with no key in common: nothing makes them exclude each other. */
function areAdditions(variants: Shape[]): boolean {
  const keys = variants.flatMap(({ fields }) => [...fields])
  return (
    new Set(keys).size === keys.length &&
    variants.every(
      (one) =>
        one.fields.size &&
        one.type === 'object' &&
        !one.required.size &&
        !one.isClosed &&
        !one.keywords.title,
    )
  )
}

/** One schema for branches that all hold the same type. Their constants become suggestions. */
function summarize(variants: Shape[], types: JsonType[] | undefined): Schema {
  const examples = variants.flatMap(
    ({ choices }) => choices?.map(({ value }) => value) ?? [],
  )
  return createSchema({ types, raw: examples.length ? { examples } : {} })
}

/** The one type that all branches hold: `[]` if they name none, `undefined` if they differ. */
function sharedType(branches: Schema[], outer: Shape): JsonType[] | undefined {
  const around = outer.likelyTypes?.filter((type) => type !== 'null')
  const kinds = branches.map((branch) =>
    commonTypes(around, typesOfBranch(branch))?.filter(
      (type) => type !== 'null',
    ),
  )
  if (kinds.every((types) => deepEqual(types, kinds[0]))) return kinds[0] ?? []
  const numeric = kinds.every((types) => /^(number|integer)$/.test(`${types}`))
  return numeric ? ['number'] : undefined
}

/** Decides how a union is drawn. `trigger` is the key that it depends on, if it does. */
export function planUnion(
  union: Union,
  outer: Shape,
  trigger?: string,
): UnionPlan {
  const possible = [...union.branches.keys()].filter((index) => {
    const branch = union.branches[index]
    return variantsOf(branch).some(
      ({ types }) => commonTypes(outer.types, types)?.length !== 0,
    )
  })
  const at = (index: number): Schema => union.branches[index]
  const offered = possible.filter((index) => !isNull(at(index)))
  const branches = offered.map(at)
  const variants = branches.flatMap(variantsOf)
  const nulls = possible.filter((index) => isNull(at(index))).map(at)
  const plan = { union, offered, nullable: nulls.length > 0 }

  const choices = unionOfChoices(
    [...branches, ...nulls.filter(isTitled)].flatMap(variantsOf),
  )
  const isList =
    branches.length > 1 || nulls.some(isTitled) || choices?.length === 1
  if (choices && isList)
    return { ...plan, mode: 'choices', summary: createSchema({ choices }) }
  // A `null` with a name of its own is a choice, not a blank.
  if (offered.length === 1 && nulls.some(isTitled))
    return { ...plan, mode: 'chooser', offered: possible }
  if (offered.length < 2)
    return {
      ...plan,
      mode: 'single',
      offered: offered.length ? offered : possible,
    }

  const dependsOnTag =
    trigger !== undefined &&
    branches.some((one) => tagValues(one, trigger).length)
  const tag = union.tag ?? (dependsOnTag ? trigger : findTag(branches))
  const types = sharedType(branches, outer)
  const isScalar = !/object|array/.test(`${types}`)
  const isNamedChoice =
    isScalar && variants.every(({ keywords, types }) => keywords.title && types)
  const onlyConstrains =
    types &&
    !nulls.some(isTitled) &&
    !isNamedChoice &&
    !variants.some((one) => addsFields(one, outer))
  if (dependsOnTag || onlyConstrains) {
    const summary = summarize(
      variants,
      types?.length && !outer.likelyTypes ? types : undefined,
    )
    const driven = tag !== undefined && outer.fields.has(tag)
    return { ...plan, mode: 'follow', tag, driven, summary }
  }
  if (union.keyword === 'anyOf' && areAdditions(variants))
    return {
      ...plan,
      mode: 'merged',
      summary: createSchema({ allOf: branches }),
    }
  const field = tag === undefined ? undefined : outlineOf(outer.child(tag))
  const driven =
    !!field && ((field.choices?.length ?? 0) > 1 || field.type === 'boolean')
  return { ...plan, mode: 'chooser', offered: possible, tag, driven }
}

/** Whether `null` is a branch with a meaning of its own, which an emptied field must not be taken for. */
export const offersNamedNull = ({ mode, union }: UnionPlan): boolean =>
  mode === 'chooser' &&
  union.branches.some((branch) => isNull(branch) && isTitled(branch))
