import { failedCheck } from '../../../core/validation/customValidate'
import type { FieldNode } from '../../tree/FieldNode'
import type { ErrorSource, Finding } from '../ErrorSource'

/** Why a valid form could not be sent. It stands until the next edit or check. */
export class SubmitFailure implements ErrorSource {
  private failure?: { finding: Finding; revision: number }

  constructor(private readonly root: FieldNode) {}

  note(thrown: unknown): Finding {
    const finding = {
      node: this.root,
      issue: failedCheck('', thrown),
      isUrgent: true,
    }
    this.failure = { finding, revision: this.root.env.store.revision }
    return finding
  }

  findings(): Finding[] {
    return this.failure?.revision === this.root.env.store.revision
      ? [this.failure.finding]
      : []
  }
}
