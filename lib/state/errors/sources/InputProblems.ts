import { isActive } from '../../tree/children'
import type { FieldNode } from '../../tree/FieldNode'
import type { ErrorSource, Finding } from '../ErrorSource'

/** Typed text that could not become a value, such as half a date. */
export class InputProblems implements ErrorSource {
  private readonly fields = new Set<FieldNode>()

  note(node: FieldNode): void {
    if (node.input.draft?.problem) this.fields.add(node)
  }

  findings(): Finding[] {
    return [...this.fields].flatMap((node) => {
      const { problem: keyword, params = {} } = node.input.draft ?? {}
      if (!keyword) this.fields.delete(node)
      return keyword && isActive(node)
        ? { node, issue: { path: '', keyword, params } }
        : []
    })
  }
}
