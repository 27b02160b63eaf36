import { toArray, toText } from '../../json'
import type { Translate } from '../../locales/en'
import { outlineOf, typesOfBranch, variantsOf } from '../resolve/outline'
import { partsOf } from '../resolve/parts'
import type { UnionPlan } from '../resolve/shape'
import type { Schema } from '../types'
import { tagValues } from './unionPlan'

const MAX_LISTED = 3
const MAX_LENGTH = 32

export function branchText(branch: Schema, keyword: 'title' | 'description') {
  const text = partsOf([branch]).find(({ raw }) => raw[keyword])?.raw[keyword]
  return typeof text === 'string' ? text : undefined
}

/** As many of the values as fit a short label. */
function list(values: unknown[]): string | undefined {
  const texts = [...new Set(values.map(toText))]
  const shown = texts.slice(0, MAX_LISTED)
  while (shown.length > 1 && shown.join(', ').length > MAX_LENGTH) shown.pop()
  return (
    [...shown, ...(texts.length > shown.length ? ['…'] : [])].join(', ') ||
    undefined
  )
}

const withDetail = (label: string, detail: string): string =>
  label.endsWith(')')
    ? `${label.slice(0, -1)}, ${detail})`
    : `${label} (${detail})`

/** A sign such as `*`, or the start of a long list, says little by itself. */
const isTelling = (text: string): boolean =>
  /[\p{L}\d]/u.test(text) && !text.endsWith('…')

function startOfDescription(branch: Schema): string | undefined {
  const [sentence] =
    branchText(branch, 'description')
      ?.trim()
      .split(/\.\s|\.$|\n/, 1) ?? []
  return sentence?.length > MAX_LENGTH
    ? `${sentence.slice(0, MAX_LENGTH).trim()}…`
    : sentence
}

/** How many items a list takes, where that is limited. */
function lengthOf(branch: Schema, t: Translate): string | undefined {
  const [variant] = variantsOf(branch)
  if (variant?.type !== 'array') return
  const {
    minItems: min = 0,
    maxItems: max = variant.tupleLength || undefined,
  } = variant.keywords
  if (min || max)
    return t('itemCount', {
      count: min === max ? min : max ? `${min}–${max}` : `${min}+`,
    })
}

/** `#/$defs/postalAddress` becomes `Postal address`. */
function nameOfReference(branch: Schema): string | undefined {
  const reference = partsOf([branch]).find(({ raw }) => raw.$ref)?.raw.$ref
  const name = /([\w.-]+?)(\.json)?#?$/.exec(`${reference ?? ''}`)?.[1]
  const words = name
    ?.replace(
      /([a-z\d])([A-Z])(?=[a-z])/g,
      (_, end, start) => `${end} ${start.toLowerCase()}`,
    )
    .replace(/[_.-]+/g, ' ')
    .trim()
  return words && /\D/.test(words)
    ? words[0].toUpperCase() + words.slice(1)
    : undefined
}

function kindOf(branch: Schema, t: Translate): string | undefined {
  return typesOfBranch(branch)
    ?.map((type) => t(type))
    .join(' / ')
}

/** The keys of a branch that not all branches have, by their titles. */
function ownKeysOf(branch: Schema, isShared: (key: string) => boolean) {
  const [variant] = variantsOf(branch)
  if (!variant) return
  const keys = [...variant.required, ...variant.fields]
  const own = keys.filter((key) => !isShared(key))
  const titled = (key: string): unknown =>
    outlineOf(variant.child(key)).keywords.title ?? key
  return list((own.length ? own : keys).map(titled))
}

/** What a list holds, or the format of a text. */
function contentOf(branch: Schema, t: Translate): string | undefined {
  const [variant] = variantsOf(branch)
  const [item] = variant?.child(0) ?? []
  return item
    ? (branchText(item, 'title') ?? kindOf(item, t))
    : list(toArray(variant?.keywords.format))
}

function constantsOf(branch: Schema): string | undefined {
  const variants = variantsOf(branch)
  return variants.every(({ choices }) => choices)
    ? list(
        variants.flatMap(({ choices }) => choices!.map(({ value }) => value)),
      )
    : undefined
}

/** Says how often an item is in a list. */
function counter<T>(items: T[]): (item: T) => number {
  const counts = new Map<T, number>()
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1)
  return (item) => counts.get(item) ?? 0
}

type Trait = (branch: Schema, index: number) => string | undefined

/** Adds a trait in brackets to each label that reads like another, where the trait differs among them. */
function tellApart(labels: string[], branches: Schema[], trait: Trait) {
  const timesOf = counter(labels)
  const longer = labels.map((label, index) => {
    const detail = timesOf(label) > 1 && trait(branches[index], index)
    return detail && detail !== label ? withDetail(label, detail) : label
  })
  const timesOfLonger = counter(longer)
  return labels.map((label, index) =>
    timesOfLonger(longer[index]) < timesOf(label) ? longer[index] : label,
  )
}

/** A readable and distinct label for each offered branch, titled or not. */
export function branchLabels(plan: UnionPlan, t: Translate): string[] {
  const branches = plan.offered.map((index) => plan.union.branches[index])
  const kinds = branches.map((branch) => kindOf(branch, t))
  const timesOfKind = counter(kinds)
  const timesOfKey = counter(
    branches.flatMap((branch) => [...(variantsOf(branch)[0]?.fields ?? [])]),
  )
  const tagOf = (branch: Schema) =>
    plan.tag === undefined ? undefined : list(tagValues(branch, plan.tag))
  const detailOf = (branch: Schema) =>
    ownKeysOf(branch, (key) => timesOfKey(key) === branches.length) ??
    contentOf(branch, t)

  const labels = branches.map((branch, index) => {
    const kind = kinds[index]
    const named = branchText(branch, 'title') ?? tagOf(branch)
    if (named) return named
    const constants = constantsOf(branch)
    if (constants && (isTelling(constants) || !kind)) return constants
    if (constants)
      return withDetail(nameOfReference(branch) ?? kind!, constants)
    if (kind && timesOfKind(kind) === 1) return kind
    const detail = detailOf(branch)
    const described =
      detail && kind !== t('object') && kind ? `${kind} (${detail})` : detail
    return (
      nameOfReference(branch) ??
      described ??
      kind ??
      t('option', { number: index + 1 })
    )
  })
  const traits: Trait[] = [
    tagOf,
    constantsOf,
    (_, index) => kinds[index],
    nameOfReference,
    detailOf,
    (branch) => lengthOf(branch, t),
    startOfDescription,
    (branch) =>
      list(toArray(variantsOf(branch)[0]?.keywords.pattern))?.slice(
        0,
        MAX_LENGTH,
      ),
    (_, index) => `${index + 1}`,
  ]
  return traits.reduce(
    (distinct, trait) => tellApart(distinct, branches, trait),
    labels,
  )
}
