import { isContainer } from '../../json'
import { cached } from '../../memo'
import type { Schema, Union } from '../../schema/types'
import { PASSED, type Outcome, type UnionCall } from './calls'

export interface BranchRunner {
  /** Runs a branch on the value. It can be called after the check has ended. */
  run(branch: Schema): Outcome
  /** Whether a branch is sure to fail, so that it need not be compiled. Absent where Ajv may change the value. */
  cannotMatch?(branch: Schema): boolean
  tracksEvaluated: boolean
}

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
function candidatesFor(union: Union, data: unknown): number[] {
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

const mergeEvaluated = (a: Outcome, b: Outcome): Outcome => ({
  props: a.props === true || b.props === true || { ...a.props, ...b.props },
  items: Math.max(a.items ?? 0, b.items ?? 0),
})

/** `anyOf` and `oneOf` as a loop. Ajv's own nest a block of code for each branch, which overflows the stack. */
export function checkUnion(
  { schema, union }: UnionCall,
  data: unknown,
  path: string,
  { run, cannotMatch, tracksEvaluated }: BranchRunner,
): Outcome {
  const { branches, keyword } = union
  const enough = keyword === 'oneOf' ? 2 : tracksEvaluated ? Infinity : 1
  const outcomes = new Map<number, Outcome>()
  const outcomeOf = (index: number): Outcome =>
    cached(outcomes, index, () => run(branches[index]))
  const passing: number[] = []
  let evaluated = PASSED
  for (const index of cannotMatch
    ? candidatesFor(union, data)
    : branches.keys()) {
    if (cannotMatch?.(branches[index]) || outcomeOf(index).failures) continue
    if (tracksEvaluated) evaluated = mergeEvaluated(evaluated, outcomeOf(index))
    if (passing.push(index) === enough) break
  }
  if (keyword === 'oneOf' ? passing.length === 1 : passing.length)
    return evaluated
  const failureOf = (index: number) => outcomeOf(index).failures?.[0]
  return {
    ...evaluated,
    failures: [{ kind: 'union', schema, path, union, passing, failureOf }],
  }
}
