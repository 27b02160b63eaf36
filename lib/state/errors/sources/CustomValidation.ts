import { sameLiteral } from '../../../core/json'
import {
  runCustomValidate,
  type CustomValidate,
} from '../../../core/validation/customValidate'
import type { Issue } from '../../../core/validation/issues'
import { LatestTask } from '../../../utils/LatestTask'
import type { FormProps } from '../../props/formProps'
import type { FieldNode } from '../../tree/FieldNode'
import { locate, type ErrorSource, type Finding } from '../ErrorSource'
import type { PendingWork } from '../PendingWork'

/** One of the app's checks of the whole value, such as `customValidate`. It runs once per change of the value, or of reactive state that it read. */
export class CustomValidation implements ErrorSource {
  private found: Finding[] = []
  /** The revision of the value that it was last asked about. */
  private askedAt?: number
  private isSlow = false
  private readonly task: LatestTask<Issue[]>

  constructor(
    private readonly root: FieldNode,
    private readonly checkOf: (props: FormProps) => CustomValidate | undefined,
    pending: PendingWork,
    private readonly onChange: () => void,
  ) {
    this.task = new LatestTask({
      onAnswer: (issues) => {
        if (this.askedAt === root.env.store.revision)
          this.found = locate(root, issues)
      },
      onWaiting: (isWaiting) => {
        if (!isWaiting) onChange()
        pending.set(this, isWaiting)
      },
      onOutdated: () => this.outdate(),
    })
  }

  /** An inline check is new on every render. A slow one is only repeated if its code differs. */
  swapped(check: unknown, before: unknown): void {
    if (!this.isSlow || !sameLiteral(check, before)) this.outdate()
  }

  findings(isValidating: boolean): Finding[] {
    const { store } = this.root.env
    if (!isValidating || store.isRefused) return []
    if (this.askedAt !== store.revision) this.ask()
    return this.found
  }

  stop(): void {
    this.task.cancel()
  }

  outdate(): void {
    this.askedAt = undefined
    this.onChange()
  }

  private ask(): void {
    const { root } = this
    const { store, props } = root.env
    const check = this.checkOf(props)
    this.askedAt = store.revision
    if (!check) {
      this.found = []
      this.isSlow = false
      return this.task.cancel()
    }
    const data =
      store.root === undefined && root.descriptor.kind === 'object'
        ? {}
        : store.plain
    this.task.ask((answer) => {
      const result = runCustomValidate(check, data)
      if (Array.isArray(result)) answer(result)
      else void result.then(answer)
    })
    this.isSlow = this.task.isWaiting
  }
}
