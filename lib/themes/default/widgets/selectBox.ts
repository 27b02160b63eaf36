import { h, type VNode } from 'vue'
import { includesValue } from '../../../core/json'
import type { Option, WidgetProps } from '../../contract'
import type { Attrs } from '../../shared/define'
import { choicesOf, heldValues, isChoice } from '../../shared/options'
import { control } from './control'

const MOST_ROWS = 8

const isHeld = (props: WidgetProps, option: Option): boolean =>
  includesValue(heldValues(props), option.value)

function pick(props: WidgetProps, event: Event): void {
  const choices = choicesOf(props.options)
  const elements = [...(event.target as HTMLSelectElement).options].filter(
    ({ value }) => value,
  )
  const optionOf = (element: HTMLOptionElement) =>
    choices[Number(element.value)]
  const valuesOf = (selected: boolean) =>
    elements
      .filter((element) => element.selected === selected)
      .map((element) => optionOf(element).value)
  if (props.readonly) {
    for (const element of elements)
      element.selected = isHeld(props, optionOf(element))
  } else if (props.multiple) {
    const dropped = valuesOf(false)
    const kept = heldValues(props).filter(
      (value) => !includesValue(dropped, value),
    )
    props.onChange([
      ...kept,
      ...valuesOf(true).filter((value) => !includesValue(kept, value)),
    ])
  } else props.onChange(valuesOf(true)[0])
}

/** A native select. `matches` filters its options, and `isOpen` shows them as a list. */
export function selectBox(
  props: WidgetProps,
  own: Attrs,
  attrs: Attrs,
  matches?: (option: Option) => boolean,
  isOpen = false,
): VNode {
  const { multiple, readonly } = props
  const choices = choicesOf(props.options)
  const chosen = multiple
    ? undefined
    : choices.find((option) => isHeld(props, option))
  const isList = multiple || isOpen
  let nextIndex = 0

  function entry(
    value: number | '',
    label: string,
    isSelected: boolean,
    isDisabled?: boolean,
  ): VNode {
    const state: Attrs = { key: value, value }
    if (multiple || isSelected) state.selected = isSelected
    if (isDisabled) state.disabled = true
    return h('option', state, label)
  }

  function entries(options: Option[]): VNode[] {
    return options.flatMap((option) => {
      const index = isChoice(option) ? nextIndex++ : -1
      const children = option.children ? entries(option.children) : []
      if (index < 0)
        return children.length
          ? h(
              'optgroup',
              { label: option.label, disabled: option.disabled },
              children,
            )
          : []
      const isSelected = multiple ? isHeld(props, option) : option === chosen
      if (!isSelected && matches?.(option) === false) return children
      return [
        entry(
          index,
          option.label,
          isSelected,
          !isSelected && (option.disabled || readonly),
        ),
        ...children,
      ]
    })
  }

  const listed = entries(props.options)
  if (!multiple)
    listed.unshift(
      entry('', props.placeholder ?? props.t('choose'), !chosen, readonly),
    )
  const shown = isList && matches ? choices.filter(matches) : choices
  return control(
    'select',
    props,
    {
      class: `vsf-input vsf-main${isList ? ' vsf-list' : chosen ? '' : ' vsf-blank'}`,
      multiple: multiple || undefined,
      size: isList
        ? Math.min(Math.max(shown.length + (multiple ? 0 : 2), 3), MOST_ROWS)
        : undefined,
      'aria-readonly': readonly || undefined,
      'aria-busy': props.optionsState === 'loading' || undefined,
      value: multiple ? undefined : chosen ? choices.indexOf(chosen) : '',
      onChange: (event: Event) => pick(props, event),
      ...own,
    },
    attrs,
    listed,
  )
}

/** What the chosen option says about itself. */
export function chosenNote(props: WidgetProps): VNode[] {
  const text =
    !props.multiple &&
    choicesOf(props.options).find(
      (option) => option.description && isHeld(props, option),
    )?.description
  return text ? [h('div', { class: 'vsf-note vsf-wide' }, text)] : []
}
