import type { WidgetProps } from '../../contract'
import type { Search } from '../../shared/useSearch'
import { isEditable } from '../../shared/widgetState'

/** What ElSelect and ElTreeSelect have in common. `onFilter` follows each change of the search text. */
export function dropdownProps(
  props: WidgetProps,
  search: Search,
  onFilter?: (text: string) => void,
) {
  function filter(text: string): void {
    // Element also searches whenever it opens, which must not load the options again.
    if (text === search.query.value) return
    search.run(text)
    onFilter?.(text)
  }
  return {
    name: props.path,
    placeholder: props.placeholder ?? props.t('choose'),
    noDataText: props.t(
      props.optionsState === 'loading' ? 'loading' : 'noOptions',
    ),
    noMatchText: props.t('noOptions'),
    clearable: isEditable(props),
    filterable: search.isOffered(),
    filterMethod: filter,
    defaultFirstOption: !!search.query.value,
    reserveKeyword: false,
    onVisibleChange: (isOpen: boolean) => isOpen || filter(''),
    onBlur: props.onBlur,
  }
}
