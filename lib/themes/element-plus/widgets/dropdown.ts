import type { WidgetProps } from '../../contract'
import { isEditable } from '../../kit/input/widgetState'

/** What ElSelect and ElTreeSelect have in common. One that can be searched has `onSearch`. */
export const dropdownProps = (
  props: WidgetProps,
  query: string | undefined,
  onSearch?: (text: string) => void,
) => ({
  name: props.path,
  placeholder: props.placeholder ?? props.t('choose'),
  noDataText: props.t(
    props.optionsState === 'loading' ? 'loading' : 'noOptions',
  ),
  noMatchText: props.t('noOptions'),
  clearable: isEditable(props),
  filterable: !!onSearch,
  filterMethod: (text: string) => onSearch?.(text),
  defaultFirstOption: !!query,
  reserveKeyword: false,
  onVisibleChange: (isOpen: boolean) => isOpen || onSearch?.(''),
  onBlur: props.onBlur,
})
