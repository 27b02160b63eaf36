import { ref, watch, type VNode } from 'vue'
import type { Option } from '../../contract'
import { statefulWidget } from '../../shared/define'
import { focusSoon } from '../../shared/focus'
import {
  choicesOf,
  heldValues,
  includesValue,
  isChoice,
} from '../../shared/options'
import { isEnter } from '../../shared/typing'
import { useSearch } from '../../shared/useSearch'
import { cluster, control } from './control'
import { optionsStatus } from './optionsStatus'
import { searchBox } from './searchBox'

const MOST_ROWS = 8

export const SelectWidget = statefulWidget((props, attrs) => {
  const search = useSearch(props)
  /** A closed select would hide what a search finds, so it opens as a list until something is picked. */
  const showsResults = ref(false)
  watch(search.query, (query) => (showsResults.value = !!query))

  const isHeld = (option: Option) =>
    includesValue(heldValues(props), option.value)

  function onChange(event: Event): void {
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
        element.selected = isHeld(optionOf(element))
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

  function closeOnEnter(event: KeyboardEvent): void {
    if (!showsResults.value || !isEnter(event)) return
    event.preventDefault()
    event.stopPropagation()
    showsResults.value = false
  }

  return () => {
    const { multiple, readonly } = props
    const choices = choicesOf(props.options)
    const chosen = multiple ? undefined : choices.find(isHeld)
    const matchCount = choices.filter(search.matches).length
    const isList = multiple || showsResults.value
    let nextIndex = 0

    function entries(options: Option[]): VNode[] {
      return options.flatMap((option) => {
        const index = isChoice(option) ? nextIndex++ : -1
        const children = entries(option.children ?? [])
        if (index < 0)
          return children.length ? (
            <optgroup label={option.label} disabled={option.disabled}>
              {children}
            </optgroup>
          ) : (
            []
          )
        const selected = multiple ? isHeld(option) : option === chosen
        if (!selected && !search.matches(option)) return children
        return [
          <option
            key={index}
            value={index}
            selected={selected}
            disabled={!selected && (option.disabled || readonly)}
          >
            {option.label}
          </option>,
          ...children,
        ]
      })
    }

    const blank = (
      <option value="" selected={!chosen} disabled={readonly}>
        {props.placeholder ?? props.t('choose')}
      </option>
    )
    const own = {
      class: [
        'vsf-input vsf-main',
        isList ? 'vsf-list' : !chosen && 'vsf-blank',
      ],
      multiple,
      size: isList
        ? Math.min(Math.max(matchCount + (multiple ? 0 : 2), 3), MOST_ROWS)
        : undefined,
      'aria-readonly': readonly || undefined,
      'aria-busy': props.optionsState === 'loading' || undefined,
      ...(!multiple && { value: chosen ? choices.indexOf(chosen) : '' }),
      onChange,
      onClick: () => (showsResults.value = false),
      onKeydown: closeOnEnter,
    }
    return cluster(props, 'vsf-line', [
      control('select', props, own, attrs, [
        multiple ? null : blank,
        entries(props.options),
      ]),
      searchBox(props, search, () => focusSoon(props.id)),
      chosen?.description ? (
        <div class="vsf-note vsf-wide">{chosen.description}</div>
      ) : null,
      optionsStatus(props, !matchCount, search.query.value),
    ])
  }
})
