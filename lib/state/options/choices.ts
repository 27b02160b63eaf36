import { includesValue, isAbsent, isObject, toText } from '../../core/json'
import { cached } from '../../core/memo'
import type { Choice } from '../../core/schema/types'
import type { Option } from '../../themes/contract'
import { choicesOf } from '../../themes/kit/choices/options'
import type { UiOption } from '../uiSchema/types'

export const labelFor = (value: unknown): string =>
  value === '' ? '""' : toText(value)

/** Choices that would read the same get their values: `Other (a)` and `Other (b)`, or `1` and `"1"`. */
function toldApart(options: Option[]): Option[] {
  const valuesByLabel = new Map<string, Set<string>>()
  for (const { label, value } of options)
    if (value !== undefined)
      cached(valuesByLabel, label, () => new Set()).add(JSON.stringify(value))
  return options.map((option) => {
    const { label, value } = option
    if (value === undefined || valuesByLabel.get(label)!.size < 2) return option
    return {
      ...option,
      label:
        label === toText(value)
          ? JSON.stringify(value)
          : `${label} (${labelFor(value)})`,
    }
  })
}

export function toOptions(
  list: readonly (UiOption | Choice)[],
  depth = 0,
): Option[] {
  const all = list.map((item): Option => {
    if (!isObject(item)) return { value: item, label: labelFor(item) }
    const { value, label, description, disabled, options, children } =
      item as Exclude<UiOption, string | number | boolean | null>
    const inner = options ?? children
    return {
      value: options ? undefined : value,
      label: isAbsent(label) ? labelFor(value) : toText(label),
      description: typeof description === 'string' ? description : undefined,
      disabled: !!disabled,
      children:
        Array.isArray(inner) && depth < 50
          ? toOptions(inner, depth + 1)
          : undefined,
    }
  })
  return toldApart(all)
}

const offered = new WeakMap<Option[], unknown[]>()

const valuesOf = (options: Option[]): unknown[] =>
  cached(offered, options, () => choicesOf(options).map(({ value }) => value))

export const isOffered = (options: Option[], value: unknown): boolean =>
  includesValue(valuesOf(options), value)
