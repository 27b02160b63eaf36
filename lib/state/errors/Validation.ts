import { nextTick, shallowRef } from 'vue'
import { deepEqual, toArray } from '../../core/json'
import type { SchemaFault } from '../../core/schema/types'
import { describe } from '../../core/validation/describe'
import {
  toVerdict,
  type FormError,
  type Issue,
  type Verdict,
} from '../../core/validation/issues'
import { sortByRank } from '../../core/validation/order'
import type { Form } from '../Form'
import { isHidden } from '../tree/uiConditions'
import type { FieldNode } from '../tree/FieldNode'
import { isListed, rankOf } from '../tree/paths'
import { Signal } from '../../utils/Signal'
import { ErrorBoard } from './ErrorBoard'
import type { Finding } from './finding'
import { Pending } from './PendingWork'
import { flagUndeclared, showsErrors } from './placement'
import { RuleChecks } from './sources/RuleChecks'
import { ServerErrors } from './sources/ServerErrors'
import { ValueChecks } from './valueChecks'

/** Gathers errors from every source, decides which of them show, and gives verdicts. */
export class Validation {
  readonly pending = new Pending()
  readonly board = new ErrorBoard()
  readonly server = new ServerErrors()
  readonly signal = new Signal()
  readonly invalidate = (): void => this.signal.notify()
  readonly rules = new RuleChecks(this.pending, this.invalidate)
  readonly checks: ValueChecks
  /** Found while linking the schema, or later by Ajv. */
  readonly faults = shallowRef<SchemaFault[]>([])
  private knownFaults: SchemaFault[] = []
  /** Fields whose typed text could not become a value. */
  private readonly unreadable = new Set<FieldNode>()
  /** Until some field shows its errors, typing runs no check at all. */
  private isActive = false
  private failure?: Finding

  constructor(private readonly form: Form) {
    this.checks = new ValueChecks(form, this.pending, this.invalidate)
  }

  /** The value, the schema or the hints changed. */
  outdate(): void {
    this.failure = undefined
    this.checks.outdate()
    this.invalidate()
  }

  edited(node: FieldNode): void {
    this.noteDraft(node)
    const { validateOn } = this.form.props
    // A list or map has no blur to wait for: a row comes or goes at a click.
    const isClick =
      !node.view.isLeaf && node.reveals !== false && validateOn === 'blur'
    if (validateOn === 'change' || isClick) this.touch(node)
    for (const one of node.chain) this.rules.check(one, 'change')
    this.outdate()
    if (showsErrors(node)) this.report(node)
  }

  /** Shows why a valid form could not be sent, until the next edit or check. */
  showFailure(issue: Issue): FormError {
    this.failure = { node: this.form.root, issue, isUrgent: true }
    this.invalidate()
    return this.describe(this.failure)
  }

  noteDraft(node: FieldNode): void {
    if (node.draft?.problem) this.unreadable.add(node)
    this.invalidate()
  }

  blurred(node: FieldNode): void {
    const shows = this.form.props.validateOn !== 'submit'
    if (shows) this.touch(node)
    for (const one of node.chain) this.rules.check(one, 'blur')
    this.invalidate()
    if (shows || showsErrors(node)) this.report(node)
  }

  /** Shows an object's "fill in one of these" if it concerns only `keys`. Returns the first such field. */
  showUnanswered(
    node: FieldNode,
    keys: readonly string[],
  ): FieldNode | undefined {
    const [missing] = this.checks
      .findings()
      .flatMap((finding) =>
        finding.node === node ? [finding.issue.params.missing] : [],
      )
      .filter(
        (names) =>
          Array.isArray(names) && names.every((key) => keys.includes(key)),
      ) as string[][]
    if (!missing) return
    this.touch(node)
    this.invalidate()
    return node.child(missing[0])
  }

  /** Hides the errors of some fields and of what is inside them. */
  hide(scope: FieldNode[]): void {
    for (const top of scope) {
      top.walk((node) => {
        node.isTouched = false
        node.reveals = undefined
      })
      top.reveals = false
      if (!top.parent) this.isActive = false
    }
    const concerns = within(scope)
    this.rules.clear(concerns)
    this.server.clear(concerns)
    this.invalidate()
  }

  /** Shows the errors of some fields, and gives the verdict on them once the value stands still. */
  async validate(scope: FieldNode[]): Promise<Verdict> {
    const { form } = this
    const concerns = within(scope)
    // Props that the app has just set reach the form first.
    await nextTick()
    await form.host.whenLoaded()
    form.reread()
    this.isActive = true
    for (const top of scope) {
      top.walk((node) => (node.reveals = undefined))
      top.reveals = true
    }
    for (
      let revision = -1;
      revision !== form.store.revision && !form.isStopped;
    ) {
      const occasion = revision < 0 ? 'fresh' : 'request'
      revision = form.store.revision
      for (const top of scope) this.rules.checkAll(top, occasion)
      this.publish()
      await this.pending.whenIdle(concerns)
      await nextTick()
      await form.host.whenLoaded()
    }
    const verdict = this.verdictOn(concerns)
    this.invalidate()
    await nextTick()
    return verdict
  }

  /** Brings the page up to date. It runs in an effect, and again when anything that it reads changes. */
  publish(): void {
    const shown = this.gather().filter(
      ({ node, isUrgent }) => isUrgent || showsErrors(node),
    )
    const faults = shown.flatMap(({ issue: { keyword, path, params } }) =>
      /^(schemaFault|compileBlocked)$/.test(keyword)
        ? { path, location: `${params.location}`, message: `${params.reason}` }
        : [],
    )
    if (!deepEqual(faults, this.knownFaults))
      this.faults.value = this.knownFaults = faults
    this.board.show(
      sortByRank(shown, ({ node }) => rankOf(node)).map((finding) => ({
        node: finding.node,
        message: this.describe(finding).message,
      })),
    )
    this.pending.recheck()
  }

  private touch(node: FieldNode): void {
    this.isActive = node.isTouched = true
    // What concerns several fields shows at their parent, once one of them has been filled in.
    if (node.edits) for (const one of node.chain) one.isTouched = true
  }

  private gather(): Finding[] {
    this.rules.update()
    const unreadable = new Map<FieldNode, Finding>()
    for (const node of this.unreadable) {
      const keyword = node.draft?.problem
      if (!keyword || !node.isAttached) this.unreadable.delete(node)
      else if (isListed(node) && !node.chain.some(isHidden))
        unreadable.set(node, { node, issue: { path: '', keyword, params: {} } })
    }
    const others = [
      ...this.checks.standing(),
      ...(this.isActive ? this.checks.findings() : []),
      ...this.rules.findings(),
      ...this.server.findings(),
      ...toArray(this.failure),
    ].filter(({ node }) => node.isAttached && !unreadable.has(node))
    for (const { node } of others) flagUndeclared(node)
    return [...unreadable.values(), ...others]
  }

  private describe({ node, issue }: Finding): FormError {
    const { language, messages } = this.form.host.language
    return describe(
      { ...issue, path: node.view.path },
      language.value,
      messages.value,
    )
  }

  private verdictOn(concerns: (node: FieldNode) => boolean): Verdict {
    const findings = this.gather().filter(({ node }) => concerns(node))
    return toVerdict(
      sortByRank(findings, ({ node }) => rankOf(node)).map((finding) =>
        this.describe(finding),
      ),
    )
  }

  /** Raises `validate` for a field, unless another edit overtakes this one. */
  private report(node: FieldNode): void {
    const { form } = this
    if (!form.host.wantsVerdicts()) return
    const { revision } = form.store
    const concerns = within([node])
    void nextTick()
      .then(() => this.pending.whenIdle(concerns))
      .then(() => {
        if (revision === form.store.revision && node.isAttached)
          form.host.onVerdict(node.view.path, this.verdictOn(concerns))
      })
  }
}

const within =
  (scope: FieldNode[]) =>
  (node: FieldNode): boolean =>
    scope.some((top) => node.isWithin(top))
