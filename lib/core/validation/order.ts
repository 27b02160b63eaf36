function compareRanks(a: readonly number[], b: readonly number[]): number {
  for (let level = 0; level < a.length && level < b.length; level++)
    if (a[level] !== b[level]) return a[level] - b[level]
  return a.length - b.length
}

/** Sorts by position in the form. A rank lists the position at each level; a parent comes first. */
export const sortByRank = <T>(items: T[], rankOf: (item: T) => number[]): T[] =>
  items
    .map((item) => ({ item, rank: rankOf(item) }))
    .sort((a, b) => compareRanks(a.rank, b.rank))
    .map(({ item }) => item)
