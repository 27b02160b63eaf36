import {
  deepEqual,
  includesValue,
  isAbsent,
  toArray,
  toText,
} from '../../../core/json'
import type { Option } from '../../contract'

export const isChoice = (option: Option): boolean => option.value !== undefined

/** Every option that can be chosen, in reading order. A place in this list stands for a value in the DOM. */
export const choicesOf = (options: Option[]): Option[] =>
  options.every((option) => isChoice(option) && !option.children)
    ? options
    : options.flatMap((option) => [
        ...(isChoice(option) ? [option] : []),
        ...choicesOf(option.children ?? []),
      ])

/** The values that a widget holds: its list, or its one value. */
export const heldValues = (props: {
  value?: unknown
  multiple: boolean
}): unknown[] =>
  props.multiple
    ? toArray(props.value ?? undefined)
    : props.value === undefined
      ? []
      : [props.value]

/** Takes a value out or appends it. The others keep their order. */
export const toggleValue = (values: unknown[], value: unknown): unknown[] =>
  includesValue(values, value)
    ? values.filter((other) => !deepEqual(other, value))
    : [...values, value]

const optionFor = (value: unknown): Option => ({
  label: toText(value),
  value,
})

/** Adds an option for each value that has none, so that loaded data stays in view. */
export function withValues(options: Option[], values: unknown[]): Option[] {
  const known = choicesOf(options).map((option) => option.value)
  const strays = values.filter(
    (value) => !isAbsent(value) && !includesValue(known, value),
  )
  return [...options, ...strays.map(optionFor)]
}

const fold = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()

/** The options that match, with their ancestors and descendants. Case and accents are ignored. */
export function searchOptions(options: Option[], query: string): Set<Option> {
  const wanted = fold(query.trim())
  const found = new Set<Option>()
  function visit(option: Option, underMatch: boolean): boolean {
    const matches = underMatch || fold(option.label).includes(wanted)
    const below = option.children?.filter((child) => visit(child, matches))
    if (matches || below?.length) found.add(option)
    return found.has(option)
  }
  for (const option of options) visit(option, false)
  return found
}
