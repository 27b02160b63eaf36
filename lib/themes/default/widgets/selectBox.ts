import { h, type VNode } from 'vue'
import { includesValue } from '../../../core/json'
import type { Option, WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { choicesOf, heldValues, isChoice } from '../../kit/choices/options'
import { control } from './control'

const MOST_ROWS = 8

const isHeld = (props: WidgetProps, option: Option): boolean =>
  includesValue(heldValues(props), option.value)

/** The `value` of the option at `index`. The blank option stands for none. */
const placeOf = (index: number) => (index < 0 ? '' : index)

function pick(props: WidgetProps, event: Event): void {
  const select = event.target as HTMLSelectElement
  const choices = choicesOf(props.options)
  if (props.readonly)
    select.value = `${placeOf(choices.findIndex((option) => isHeld(props, option)))}`
  else props.onChange(choices[parseInt(select.value)]?.value)
}

/** A native select of one choice. `matches` filters its options, and `isOpen` shows them as a list. */
export function selectBox(
  props: WidgetProps,
  own: Attrs,
  attrs: Attrs,
  matches?: (option: Option) => boolean,
  isOpen = false,
): VNode {
  const { readonly } = props
  const choices = choicesOf(props.options)
  const chosen = choices.find((option) => isHeld(props, option))
  let nextIndex = 0

  function entry(
    value: number | '',
    label: string,
    isSelected: boolean,
    isDisabled?: boolean,
  ): VNode {
    const state: Attrs = { key: value, value }
    if (isSelected) state.selected = true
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
      const isSelected = option === chosen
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
  listed.unshift(
    entry('', props.placeholder ?? props.t('choose'), !chosen, readonly),
  )
  const shown = isOpen && matches ? choices.filter(matches) : choices
  return control(
    'select',
    props,
    {
      class: `vsf-input vsf-main${isOpen ? ' vsf-list' : chosen ? '' : ' vsf-blank'}`,
      size: isOpen
        ? Math.min(Math.max(shown.length + 2, 3), MOST_ROWS)
        : undefined,
      'aria-readonly': readonly || undefined,
      'aria-busy': props.optionsState === 'loading' || undefined,
      value: chosen ? choices.indexOf(chosen) : '',
      onChange: (event: Event) => pick(props, event),
      ...own,
    },
    attrs,
    listed,
  )
}

/** What the chosen option says about itself. */
export function chosenNote(props: WidgetProps): VNode[] {
  const text = choicesOf(props.options).find(
    (option) => option.description && isHeld(props, option),
  )?.description
  return text ? [h('div', { class: 'vsf-note vsf-wide' }, text)] : []
}
