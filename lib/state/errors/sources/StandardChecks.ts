import { toRaw } from 'vue'
import { ownChecksOf, withoutRepeats } from '../../../core/schema/standard'
import type { FieldNode } from '../../tree/FieldNode'
import type { ErrorSource, Finding } from '../ErrorSource'
import type { PendingWork } from '../PendingWork'
import { CustomValidation } from './CustomValidation'

/** A Standard Schema's own checks, as far as they add to what its JSON Schema finds. */
export class StandardChecks extends CustomValidation {
  constructor(
    root: FieldNode,
    private readonly schemaErrors: ErrorSource,
    pending: PendingWork,
    onChange: () => void,
  ) {
    super(root, ({ schema }) => ownChecksOf(toRaw(schema)), pending, onChange)
  }

  override findings(isValidating: boolean): Finding[] {
    // A missing read-only key is the server's to assign, here too.
    const found = super
      .findings(isValidating)
      .filter(
        ({ node }) => node.value !== undefined || !node.descriptor.isLocked,
      )
    return found.length
      ? withoutRepeats(
          found,
          this.schemaErrors.findings(isValidating),
          ({ node }) => node.descriptor.path,
        )
      : found
  }
}
