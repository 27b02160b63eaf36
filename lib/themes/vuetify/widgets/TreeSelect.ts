import { computed, h } from 'vue'
import { stable } from '../../../utils/stable'
import type { Option } from '../../contract'
import {
  choicesOf,
  heldValues,
  isChoice,
  withValues,
} from '../../kit/choices/options'
import { tokenOf, tokensIn, valueIn } from '../../kit/choices/tokens'
import { useSearch } from '../../kit/choices/useSearch'
import { statefulWidget } from '../../kit/define'
import { isEditable } from '../../kit/input/widgetState'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { kit } from '../primitives'
import { select, type Entry } from '../primitives/Select'
import { dropdownOf } from './dropdown'

/** The whole tree as one indented list, which keeps a select's keys, search and virtual scrolling. */
export const TreeSelectWidget = statefulWidget((props, additionProps) => {
  const search = useSearch(props)
  const options = computed(() => withValues(props.options, heldValues(props)))
  const choices = computed(() => choicesOf(options.value))
  const selected = stable(() => tokensIn(choices.value, heldValues(props)))

  function entries(): Entry[] {
    const seen = new Set<string>()
    const rows = (level: Option[], depth: number): Entry[] =>
      level.filter(search.matches).flatMap((option) => {
        // A region and its capital may share a value, but Vuetify needs a key for each.
        let value = tokenOf(option.value)
        if (!isChoice(option) || seen.has(value)) value += `/${seen.size}`
        seen.add(value)
        const row = {
          value,
          label: option.label,
          disabled: !!option.disabled,
          depth,
          children: isChoice(option) ? undefined : [],
        }
        return [row, ...rows(option.children ?? [], depth + 1)]
      })
    return rows(options.value, 0)
  }

  function onSelect(keys: string[]): void {
    if (!isEditable(props)) return
    const tokens = new Set(keys.map((key) => key.split('/')[0]))
    const values = [...tokens].map((token) => valueIn(choices.value, token))
    props.onChange(props.multiple ? values : values[0])
  }

  return () =>
    h('div', { class: 'vsf-widget' }, [
      select({
        ...dropdownOf(props, additionProps),
        field: { ...props, options: options.value },
        entries: entries(),
        selected: selected.value,
        multiple: props.multiple,
        onSelect,
        onSearch: search.isOffered() ? search.run : undefined,
      }),
      optionsStatus(kit, props, false, search.query.value),
    ])
})
