import { h, ref, watch } from 'vue'
import { plainWidget, statefulWidget } from '../../shared/define'
import { focusSoon } from '../../shared/focus'
import { choicesOf } from '../../shared/options'
import { isEnter } from '../../shared/typing'
import { isSearchable, useSearch } from '../../shared/useSearch'
import { Checklist } from './Checklist'
import { cluster } from './control'
import { optionsStatus } from './optionsStatus'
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
