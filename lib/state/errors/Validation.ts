import { nextTick } from 'vue'
import { toVerdict, type Verdict } from '../../core/validation/issues'
import { Signal } from '../../utils/Signal'
import type { FieldNode } from '../tree/FieldNode'
import { ErrorBoard } from './ErrorBoard'
import { ErrorCollector } from './ErrorCollector'
import { within } from './ErrorSource'
import { PendingWork } from './PendingWork'
import { hideErrorsIn, showErrorsIn, showsErrors, touch } from './visibility'

/** In milliseconds. */
const TYPING_PAUSE = 300

export interface ValidationHost {
  /** Settles when the language and the referenced schemas have arrived. */
  whenLoaded(): Promise<unknown>
  /** Reads the value again, so that no verdict rests on what was only remembered. */
  rereadValue(): void
  wantsVerdicts(): boolean
  onVerdict(path: string, verdict: Verdict): void
}

/** Decides when fields are checked and when their errors show, and gives verdicts. */
export class Validation {
  readonly pending = new PendingWork()
  readonly board = new ErrorBoard()
  readonly errors: ErrorCollector
  private readonly signal = new Signal()
  /** Until some field shows its errors, typing runs no check at all. */
  private isValidating = false
  private isStopped = false
  /** While it runs, a crowd of errors stays as it is, so that typing is not held up. */
  private pause?: ReturnType<typeof setTimeout>

  /** Asks for the errors to be put on the page anew. */
  readonly invalidate = (): void => this.signal.notify()

  constructor(
    private readonly root: FieldNode,
    private readonly host: ValidationHost,
  ) {
    this.errors = new ErrorCollector(root, this.pending, this.invalidate)
  }

  edited(node: FieldNode): void {
    this.endPause()
    if (node.descriptor.isLeaf && this.board.isCrowded)
      this.pause = setTimeout(() => this.endPause(), TYPING_PAUSE)
    this.inputChanged(node)
    const { validateOn } = node.env.props
    // A list or map has no blur to wait for: a row comes or goes at a click.
    const isClick =
      !node.descriptor.isLeaf &&
      node.errors.visibility !== false &&
      validateOn === 'blur'
    if (validateOn === 'change' || isClick) this.touch(node)
    for (const one of node.chain) this.errors.rules.check(one, 'change')
    this.errors.schema.include(node)
    this.errors.schema.outdate()
    if (showsErrors(node)) this.report(node)
  }

  inputChanged(node: FieldNode): void {
    this.errors.input.note(node)
    this.invalidate()
  }

  blurred(node: FieldNode): void {
    if (this.isStopped) return
    this.endPause()
    const shows = node.env.props.validateOn !== 'submit'
    if (shows) this.touch(node)
    for (const one of node.chain) this.errors.rules.check(one, 'blur')
    this.invalidate()
    if (shows || showsErrors(node)) this.report(node)
  }

  /** Shows an object's "fill in one of these" if it concerns only `keys`. Returns the first such field. */
  showUnanswered(
    node: FieldNode,
    keys: readonly string[],
  ): FieldNode | undefined {
    const missing = this.errors.schema
      .unansweredKeys(node)
      .find((names) => names.every((key) => keys.includes(key)))
    if (!missing) return
    this.touch(node)
    this.invalidate()
    return node.child(missing[0])
  }

  /** Hides the errors of some fields and of what is inside them. */
  hide(scope: FieldNode[]): void {
    this.endPause()
    scope.forEach(hideErrorsIn)
    if (scope.includes(this.root)) this.isValidating = false
    this.errors.clear(within(scope))
    this.invalidate()
  }

  /** Shows the errors of some fields, and gives the verdict on them once the value stands still and every check has answered. */
  async validate(scope: FieldNode[]): Promise<Verdict> {
    const { store } = this.root.env
    const concerns = within(scope)
    // Props that the app has just set reach the form first.
    await nextTick()
    await this.host.whenLoaded()
    this.host.rereadValue()
    this.isValidating = true
    scope.forEach(showErrorsIn)
    for (let occasion: 'fresh' | 'request' = 'fresh'; ; occasion = 'request') {
      const { revision } = store
      if (!this.isStopped)
        for (const top of scope) this.errors.rules.checkAll(top, occasion)
      this.endPause()
      this.publish()
      await this.pending.whenIdle(concerns)
      await nextTick()
      await this.host.whenLoaded()
      if (revision !== store.revision && !this.isStopped) continue
      const verdict = this.verdictOn(scope)
      if (!this.pending.isIdle(concerns) && !this.isStopped) continue
      this.invalidate()
      await nextTick()
      return verdict
    }
  }

  /** Brings the page up to date. It runs in an effect, and again when anything that it reads changes. */
  publish(): void {
    this.signal.track()
    if (this.pause) return
    this.board.show(
      this.errors.collect(
        this.isValidating,
        ({ node, isUrgent }) => isUrgent || showsErrors(node),
      ),
    )
    this.pending.recheck()
  }

  stop(): void {
    this.isStopped = true
    clearTimeout(this.pause)
    this.errors.clear(() => true)
    this.errors.custom.stop()
    this.errors.standard.stop()
    this.pending.clear()
  }

  private endPause(): void {
    if (!this.pause) return
    clearTimeout(this.pause)
    this.pause = undefined
    this.invalidate()
  }

  private touch(node: FieldNode): void {
    this.isValidating = true
    touch(node)
    this.errors.schema.include(node)
  }

  private verdictOn(scope: FieldNode[]): Verdict {
    const concerns = within(scope)
    for (const top of scope) this.errors.schema.includeAllIn(top)
    return toVerdict(
      this.errors
        .collect(
          this.isValidating,
          ({ node, isAdvice }) => !isAdvice && concerns(node),
        )
        .map(({ error }) => error),
    )
  }

  /** Raises `validate` for a field, unless another edit overtakes this one. */
  private report(node: FieldNode): void {
    if (!this.host.wantsVerdicts()) return
    const { store } = node.env
    const { revision } = store
    const concerns = within([node])
    void nextTick()
      .then(() => this.pending.whenIdle(concerns))
      .then(() => {
        if (revision === store.revision && node.isAttached)
          this.host.onVerdict(node.descriptor.path, this.verdictOn([node]))
      })
  }
}
