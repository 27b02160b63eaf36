import { ref, watch } from 'vue'
import { includesValue } from '../../../core/json'
import type { Option, WidgetProps } from '../../contract'
import { heldValues, isChoice } from './options'
import type { Search } from './useSearch'

const FIRST_DRAWN = 200

/** Cuts a very long list down to the first matches of the search, and those that are chosen. */
export function useDrawnOptions(props: WidgetProps, search: Search) {
  const limit = ref(FIRST_DRAWN)
  /** Chosen values beyond the limit. They stay when unticked, so that nothing vanishes under the pointer. */
  let kept: unknown[] = []
  watch(search.query, () => {
    limit.value = FIRST_DRAWN
    kept = []
  })

  function list(): { options: Option[]; hasMore: boolean } {
    const wanted = [...kept, ...heldValues(props)]
    let room = limit.value
    let hasMore = false
    kept = []

    function isDrawn({ value }: Option): boolean {
      if (room-- > 0) return true
      const isKept = includesValue(wanted, value)
      if (isKept) kept.push(value)
      else hasMore = true
      return isKept
    }

    const cut = (options: Option[]): Option[] =>
      options.filter(search.matches).flatMap((option) => {
        const isOwn = isChoice(option) && isDrawn(option)
        const children = option.children && cut(option.children)
        if (!isOwn && !children?.length) return []
        return children ? { ...option, children } : option
      })

    const options = cut(props.options)
    return { options, hasMore }
  }

  return { limit, list, showMore: (): void => void (limit.value *= 2) }
}
