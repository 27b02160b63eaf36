import { computed, h } from 'vue'
import type { Option } from '../../contract'
import { heldValues, isChoice, withValues } from '../../kit/choices/options'
import { tokenOf } from '../../kit/choices/tokens'
import { trailTo } from '../../kit/choices/tree'
import { useSearch } from '../../kit/choices/useSearch'
import { statefulWidget } from '../../kit/define'
import { isEditable } from '../../kit/input/widgetState'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { kit } from '../primitives'
import { select, type Entry } from '../primitives/Select'
import { dropdownOf } from './dropdown'

interface Row extends Entry {
  option: Option
}

/** Keyed by the way down to them, since a region and its capital may share a value. */
const rowsOf = (options: Option[], depth = 0, above = ''): Row[] =>
  options.flatMap((option) => {
    const { label, disabled = false, children = [] } = option
    const value = `${above}/${tokenOf(isChoice(option) ? option.value : label)}`
    const row = { option, value, label, disabled, depth }
    return [
      isChoice(option) ? row : { ...row, children: [] },
      ...rowsOf(children, depth + 1, value),
    ]
  })

/** The whole tree as one indented list, which keeps a select's keys, search and virtual scrolling. */
export const TreeSelectWidget = statefulWidget((props, additionProps) => {
  const search = useSearch(props)
  const options = computed(() => withValues(props.options, heldValues(props)))
  const rows = computed(() => rowsOf(options.value))
  const held = computed(() =>
    heldValues(props).flatMap((value) => {
      const option = trailTo(options.value, value).at(-1)
      return rows.value.find((row) => row.option === option) ?? []
    }),
  )
  const rowAt = (key: string) => rows.value.find(({ value }) => value === key)

  function onSelect(keys: string[]): void {
    if (!isEditable(props)) return
    const values = [...new Set(keys.map((key) => rowAt(key)?.option.value))]
    props.onChange(props.multiple ? values : values[0])
  }

  return () =>
    h('div', { class: 'vsf-widget' }, [
      select({
        ...dropdownOf(props, additionProps),
        entries: rows.value.filter(({ option }) => search.matches(option)),
        selected: held.value.map(({ value }) => value),
        labelOf: (key) => rowAt(key)?.label,
        multiple: props.multiple,
        onSelect,
        onSearch: search.isOffered() ? search.run : undefined,
      }),
      optionsStatus(kit, props, false, search.query.value),
    ])
})
