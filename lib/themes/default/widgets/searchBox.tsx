import type { WidgetProps } from '../../contract'
import type { Attrs } from '../../kit/define'
import { bindText, isEnter } from '../../kit/input/typing'
import type { Search } from '../../kit/choices/useSearch'
import { nameWithin } from '../../kit/input/widgetState'

/** Enter and the down arrow lead on to the results, instead of submitting the form. */
export function searchBox(
  props: WidgetProps,
  search: Search,
  toResults: () => void,
  attrs?: Attrs,
) {
  function onKeydown(event: KeyboardEvent): void {
    if (!isEnter(event) && (event.key !== 'ArrowDown' || event.isComposing))
      return
    event.preventDefault()
    event.stopPropagation()
    toResults()
  }
  return search.isOffered() ? (
    <input
      type="search"
      class="vsf-input vsf-search"
      autocomplete="off"
      placeholder={props.t('search')}
      aria-label={nameWithin(props, props.t('search'))}
      {...attrs}
      {...bindText(search.query.value, search.run)}
      onKeydown={onKeydown}
    />
  ) : null
}
