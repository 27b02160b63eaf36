import type { Issue } from '../../core/validation/issues'
import type { FieldNode } from '../tree/FieldNode'
import { nodeAt } from '../tree/paths'

/** An issue tied to its field rather than to a path, so that it travels with its row. */
export interface Finding {
  node: FieldNode
  issue: Issue
  /** It shows whether or not the field was visited. */
  isUrgent?: boolean
}

const URGENT = /^(schemaFault|compileBlocked|tooDeep|cyclic)$/

export const locate = (root: FieldNode, issues: readonly Issue[]): Finding[] =>
  issues.map((issue) => ({
    node: nodeAt(root, issue.path),
    issue,
    isUrgent: URGENT.test(issue.keyword),
  }))
