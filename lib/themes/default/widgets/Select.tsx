import { h, ref, watch } from 'vue'
import { plainWidget, statefulWidget } from '../../kit/define'
import { focusSoon } from '../../kit/focus'
import { choicesOf } from '../../kit/choices/options'
import { isEnter } from '../../kit/input/typing'
import { isSearchable, useSearch } from '../../kit/choices/useSearch'
import { Checklist } from './Checklist'
import { cluster } from './control'
import { optionsStatus } from '../../kit/widgets/optionsStatus'
import { nativeKit } from '../primitives'
import { searchBox } from './searchBox'
import { chosenNote, selectBox } from './selectBox'

const SearchableSelect = statefulWidget((props, attrs) => {
  const search = useSearch(props)
  /** A closed select would hide what a search finds, so it opens as a list until something is picked. */
  const showsResults = ref(false)
  watch(search.query, (query) => (showsResults.value = !!query))

  function closeOnEnter(event: KeyboardEvent): void {
    if (!showsResults.value || !isEnter(event)) return
    event.preventDefault()
    event.stopPropagation()
    showsResults.value = false
  }

  const events = {
    onClick: () => (showsResults.value = false),
    onKeydown: closeOnEnter,
  }
  return () =>
    cluster(props, 'vsf-line', [
      selectBox(props, events, attrs, search.matches, showsResults.value),
      searchBox(props, search, () => focusSoon(props.id)),
      ...chosenNote(props),
      optionsStatus(
        nativeKit,
        props,
        !choicesOf(props.options).some(search.matches),
        search.query.value,
      ),
    ])
})

/** Most selects are short, and need neither state nor a box around them. */
export const SelectWidget = plainWidget((props, attrs) => {
  if (props.multiple) return h(Checklist, { ...attrs, ...props })
  return isSearchable(props) || !props.options.length
    ? h(SearchableSelect, { ...attrs, ...props })
    : [selectBox(props, { onBlur: props.onBlur }, attrs), ...chosenNote(props)]
})
