import { isContainer } from '../../json'
import { cached } from '../../memo'
import type { Union } from '../../schema/types'

interface BranchIndex {
  byConstant: Map<unknown, number[]>
  others: number[]
}

const indexes = new WeakMap<Union, BranchIndex>()

function indexBranches({ branches }: Union): BranchIndex {
  const index: BranchIndex = { byConstant: new Map(), others: [] }
  branches.forEach(({ checks, orNull }, at) => {
    const listed = 'const' in checks ? [checks.const] : checks.enum
    if (orNull || !Array.isArray(listed) || listed.some(isContainer))
      index.others.push(at)
    else
      for (const value of new Set(listed))
        cached(index.byConstant, value, () => []).push(at)
  })
  return index
}

/** The branches that could pass. Among thousands of constants, the value's own is looked up. */
export function candidatesFor(union: Union, data: unknown): number[] {
  const { byConstant, others } = cached(indexes, union, () =>
    indexBranches(union),
  )
  return (
    byConstant
      .get(data)
      ?.concat(others)
      .sort((a, b) => a - b) ?? others
  )
}

/** The first candidates that pass, as many as it takes to decide the union. */
export function passingBranches(
  { keyword }: Union,
  candidates: Iterable<number>,
  passes: (branch: number) => boolean,
): number[] {
  const enough = keyword === 'oneOf' ? 2 : 1
  const passing: number[] = []
  for (const index of candidates)
    if (passes(index) && passing.push(index) === enough) break
  return passing
}
