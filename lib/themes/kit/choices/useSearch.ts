import { computed, ref } from 'vue'
import { deepEqual } from '../../../core/json'
import type { Option, WidgetProps } from '../../contract'
import { choicesOf, searchOptions } from './options'

/** A long list gets a search box. A multi-select is long once it has outgrown a plain group of checkboxes. */
export const isSearchable = (props: WidgetProps): boolean =>
  !!props.onSearch ||
  choicesOf(props.options).length > (props.multiple ? 12 : 15)

export type Search = ReturnType<typeof useSearch>

export function useSearch(props: WidgetProps) {
  const query = ref('')
  let unsearched: Option[] = []

  // An options function that heeds the text has done the filtering, perhaps by more than labels.
  const found = computed(() =>
    query.value && (!props.onSearch || deepEqual(props.options, unsearched))
      ? searchOptions(props.options, query.value)
      : undefined,
  )

  return {
    query,
    isOffered: (): boolean =>
      !props.disabled &&
      !props.readonly &&
      (!!query.value || isSearchable(props)),
    matches: (option: Option): boolean => found.value?.has(option) ?? true,
    run(text: string): void {
      // A dropdown may also search whenever it opens, which must not load the options again.
      if (text === query.value) return
      if (!query.value) unsearched = props.options
      query.value = text
      props.onSearch?.(text)
    },
  }
}
