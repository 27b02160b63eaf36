import { computed, shallowRef } from 'vue'
import type { FinderFrame } from '../../themes/contract'
import { matching, type Candidate } from './candidates'

const PAGE_SIZE = 30

/** The query of a picker or a search, and its results a page at a time. */
export function useFinder(candidates: (query: string) => readonly Candidate[]) {
  const query = shallowRef('')
  const limit = shallowRef(PAGE_SIZE)
  const matches = computed(() => matching(candidates(query.value), query.value))

  function onQuery(text: string): void {
    query.value = text
    limit.value = PAGE_SIZE
  }

  const frame = (): Pick<
    FinderFrame,
    'query' | 'onQuery' | 'results' | 'showMore'
  > => ({
    query: query.value,
    onQuery,
    results: matches.value
      .slice(0, limit.value)
      .map((candidate) => candidate.toResult()),
    showMore:
      matches.value.length > limit.value
        ? () => (limit.value += 2 * PAGE_SIZE)
        : undefined,
  })
  return { frame, onQuery }
}
