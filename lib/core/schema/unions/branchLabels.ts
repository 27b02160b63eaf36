import { toText } from '../../json'
import type { Translate } from '../../locales/en'
import { outlineOf, typesOfBranch, variantsOf } from '../resolve/outline'
import { partsOf } from '../resolve/parts'
import type { UnionPlan } from '../resolve/shape'
import type { Schema } from '../types'
import { tagValues } from './unionPlan'

const MAX_LISTED = 3

export function branchText(branch: Schema, keyword: 'title' | 'description') {
  const text = partsOf([branch]).find(({ raw }) => raw[keyword])?.raw[keyword]
  return typeof text === 'string' ? text : undefined
}

function list(values: unknown[]): string | undefined {
  const texts = [...new Set(values.map(toText))]
  const shown = texts.slice(0, MAX_LISTED).join(', ')
  return texts.length > MAX_LISTED ? `${shown}, …` : shown || undefined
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

/** What sets a branch apart from others of its type. */
function detailOf(branch: Schema, others: Schema[], t: Translate) {
  const [variant] = variantsOf(branch)
  if (!variant) return
  const keys = [...variant.required, ...variant.fields]
  const own = keys.filter((key) =>
    others.some((other) => !variantsOf(other)[0]?.fields.has(key)),
  )
  const titled = (key: string): unknown =>
    outlineOf(variant.child(key)).keywords.title ?? key
  const [item] = variant.child(0)
  return (
    list((own.length ? own : keys).map(titled)) ??
    (item && (branchText(item, 'title') ?? kindOf(item, t))) ??
    list(variant.keywords.format ? [variant.keywords.format] : [])
  )
}

/** A readable and distinct label for each offered branch, titled or not. */
export function branchLabels(plan: UnionPlan, t: Translate): string[] {
  const branches = plan.offered.map((index) => plan.union.branches[index])
  const kinds = branches.map((branch) => kindOf(branch, t))
  const labels = branches.map((branch, index) => {
    const kind = kinds[index]
    const variants = variantsOf(branch)
    const named =
      branchText(branch, 'title') ??
      (plan.tag === undefined
        ? undefined
        : list(tagValues(branch, plan.tag))) ??
      (variants.every(({ choices }) => choices)
        ? list(
            variants.flatMap(({ choices }) =>
              choices!.map(({ value }) => value),
            ),
          )
        : undefined)
    if (named) return named
    if (kind && kinds.indexOf(kind) === kinds.lastIndexOf(kind)) return kind
    const others = branches.filter((other) => other !== branch)
    const detail = detailOf(branch, others, t)
    const described =
      detail && kind !== t('object') && kind ? `${kind} (${detail})` : detail
    return (
      nameOfReference(branch) ??
      described ??
      kind ??
      t('option', { number: index + 1 })
    )
  })
  return labels.map((label, index) =>
    labels.indexOf(label) === labels.lastIndexOf(label)
      ? label
      : `${label} (${index + 1})`,
  )
}
