import { includesValue, isAbsent } from '../../core/json'
import { cached } from '../../core/memo'
import type { Choice } from '../../core/schema/types'
import { branchText } from '../../core/schema/unions/branchLabels'
import { tagValues } from '../../core/schema/unions/unionPlan'
import { unionChosenBy } from '../../state/tree/tagUnion'
import { isOffered, labelFor, toOptions } from '../../state/options/choices'
import type { FieldNode } from '../../state/tree/FieldNode'
import { itemHintsOf } from '../../state/tree/listItems'
import type { UiOption } from '../../state/uiSchema/types'
import type { Option } from '../../themes/contract'

const NONE: Option[] = []
const converted = new WeakMap<object, Option[]>()

const tagLists = new WeakMap<object, Choice[]>()

/** A tag that stands in for its union's chooser offers the values of every branch. */
function tagChoices(node: FieldNode): Choice[] | undefined {
  const state = unionChosenBy(node)
  if (!state) return
  const { union, offered, tag } = state
  return cached(tagLists, offered, () =>
    offered.flatMap((index) => {
      const branch = union.branches[index]
      const values = [...new Set(tagValues(branch, tag!))]
      return values.map((value) => ({
        value,
        label: values.length > 1 ? undefined : branchText(branch, 'title'),
      }))
    }),
  )
}

/** The choices that the hints or the schema list. Texts that are none of the schema's values are their labels. */
export function listedOptions(node: FieldNode): Option[] {
  const { ui, shape, items, kind, sources } = node.descriptor
  const { t } = node.env
  const choices = tagChoices(node) ?? (items ?? shape).choices
  const itemHints = items && itemHintsOf(sources, shape, items)
  const options = ui.options ?? itemHints?.options
  const hinted = Array.isArray(options) ? (options as UiOption[]) : undefined
  const areLabels =
    hinted?.length === choices?.length &&
    hinted?.every(
      (text) =>
        typeof text === 'string' &&
        !choices!.some(({ value }) => value === text),
    )
  const labels = areLabels ? hinted : (ui.enumNames ?? itemHints?.enumNames)
  const disabled = ui.enumDisabled ?? itemHints?.enumDisabled
  const described =
    choices ??
    (kind === 'boolean'
      ? [
          { value: true, label: t('yes') },
          { value: false, label: t('no') },
        ]
      : undefined)
  if (described && (areLabels || !hinted) && (labels ?? disabled))
    return toOptions(
      described.map((choice, index) => ({
        ...choice,
        label: (labels?.[index] as string | undefined) ?? choice.label,
        disabled: !!disabled && includesValue(disabled, choice.value),
      })),
    )
  const list = hinted ?? described
  if (list) return cached(converted, list, () => toOptions(list))
  if (kind === 'null') return [{ value: null, label: t('null') }]
  return NONE
}

export function suggestionsOf({ descriptor: { shape } }: FieldNode): Option[] {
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
