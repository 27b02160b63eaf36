import { includesValue, isAbsent, isObject, toText } from '../../core/json'
import { cached } from '../../core/memo'
import type { Choice } from '../../core/schema/types'
import type { UiOption } from '../../state/uiSchema/types'
import type { FieldNode } from '../../state/tree/FieldNode'
import type { Option } from '../../themes/contract'
import { choicesOf } from '../../themes/shared/options'

const NONE: Option[] = []
const converted = new WeakMap<object, Option[]>()

const labelFor = (value: unknown): string =>
  value === '' ? '""' : toText(value)

export function toOptions(
  list: readonly (UiOption | Choice)[],
  depth = 0,
): Option[] {
  return list.map((item) => {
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
}

const offered = new WeakMap<Option[], unknown[]>()

const valuesOf = (options: Option[]): unknown[] =>
  cached(offered, options, () => choicesOf(options).map(({ value }) => value))

export const isOffered = (options: Option[], value: unknown): boolean =>
  includesValue(valuesOf(options), value)

/** The choices that the hints or the schema list. Texts that are none of the schema's values are their labels. */
export function listedOptions({
  view: { ui, shape, choiceItems, kind },
  form: { t },
}: FieldNode): Option[] {
  const choices = (choiceItems ?? shape).choices
  const hinted = Array.isArray(ui.options)
    ? (ui.options as UiOption[])
    : undefined
  const areLabels =
    hinted?.length === choices?.length &&
    hinted?.every(
      (text) =>
        typeof text === 'string' &&
        !choices!.some(({ value }) => value === text),
    )
  if (areLabels)
    return choices!.map(({ value }, index) => ({
      value,
      label: `${hinted![index]}`,
    }))
  const list = hinted ?? choices
  if (list) return cached(converted, list, () => toOptions(list))
  if (kind === 'null') return [{ value: null, label: t('null') }]
  return kind === 'boolean'
    ? [
        { value: true, label: t('yes') },
        { value: false, label: t('no') },
      ]
    : NONE
}

export function suggestionsOf({ view: { shape } }: FieldNode): Option[] {
  const { examples } = shape.keywords
  return Array.isArray(examples)
    ? cached(converted, examples, () =>
        toOptions(examples.filter((one) => /string|number/.test(typeof one))),
      )
    : NONE
}

/** Adds loaded values that are not among the choices, so that they are shown and kept. */
export function withLoaded(
  options: Option[],
  value: unknown,
  multiple: boolean,
): Option[] {
  const loaded =
    multiple && Array.isArray(value) ? value : isAbsent(value) ? [] : [value]
  const strays = loaded.filter(
    (one, index) => !isOffered(options, one) && loaded.indexOf(one) === index,
  )
  return strays.length
    ? [
        ...options,
        ...strays.map((one) => ({ value: one, label: labelFor(one) })),
      ]
    : options
}
