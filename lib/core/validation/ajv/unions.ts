import { cached } from '../../memo'
import type { Schema } from '../../schema/types'
import { candidatesFor, passingBranches } from '../keywords/branches'
import { PASSED, type Outcome, type UnionCall } from './calls'

export interface BranchRunner {
  /** Runs a branch on the value. It can be called after the check has ended. */
  run(branch: Schema): Outcome
  /** Whether a branch is sure to fail, so that it need not be compiled. Absent where Ajv may change the value. */
  cannotMatch?(branch: Schema): boolean
}

/** `anyOf` and `oneOf` as a loop. Ajv's own nest a block of code for each branch, which overflows the stack. */
export function checkUnion(
  { schema, union }: UnionCall,
  data: unknown,
  path: string,
  { run, cannotMatch }: BranchRunner,
): Outcome {
  const { branches } = union
  const outcomes = new Map<number, Outcome>()
  const failureOf = (index: number) =>
    cached(outcomes, index, () => run(branches[index])).failures?.[0]
  const passing = passingBranches(
    union,
    cannotMatch ? candidatesFor(union, data) : branches.keys(),
    (index) => !cannotMatch?.(branches[index]) && !failureOf(index),
  )
  return passing.length === 1
    ? PASSED
    : { failures: [{ kind: 'union', schema, path, union, passing, failureOf }] }
}
