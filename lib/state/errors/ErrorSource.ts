import type { Issue } from '../../core/validation/issues'
import type { FieldNode } from '../tree/FieldNode'
import { nodeAt } from '../tree/paths'

/** An issue tied to its field rather than to a path, so that it travels with its row. */
export interface Finding {
  node: FieldNode
  issue: Issue
  /** It shows whether or not the field was visited. */
  isUrgent?: boolean
  /** It shows, and does not make the form invalid. */
  isAdvice?: boolean
}

/** Says whether a field is among those that a call is about. */
export type FieldFilter = (node: FieldNode) => boolean

/** One cause of errors, such as the schema or a server. */
export interface ErrorSource {
  /** What it finds wrong now. Until `isValidating`, no field shows errors, and a costly check need not run. */
  findings(isValidating: boolean): Finding[]
  /** Forgets what it found at these fields, and stops its work for them. */
  clear?(concerns: FieldFilter): void
}

const URGENT = /^(schemaFault|tooDeep|cyclic)$/

export const locate = (root: FieldNode, issues: readonly Issue[]): Finding[] =>
  issues.map((issue) => ({
    node: nodeAt(root, issue.path),
    issue,
    isUrgent: URGENT.test(issue.keyword),
  }))

/** Accepts these fields and all inside them. */
export const within =
  (scope: FieldNode[]): FieldFilter =>
  (node) =>
    scope.some((top) => node.isWithin(top))
