import { clone, deepEqual, sameLiteral } from '../../../core/json'
import { failedCheck } from '../../../core/validation/customValidate'
import type { Issue } from '../../../core/validation/issues'
import { LatestTask } from '../../../utils/LatestTask'
import type { FieldNode } from '../../tree/FieldNode'
import { nodeAt } from '../../tree/paths'
import type { Rule } from '../../uiSchema/types'
import { DataReads } from '../../value/DataReads'
import type { Finding } from '../ErrorSource'
import type { runRule } from './runRule'

/** async-validator is only loaded by forms that have rules. */
let runner: typeof runRule | undefined

export interface RunListener {
  onWaiting(run: RuleRun, isWaiting: boolean): void
  onOutdated(): void
}

/** One rule's check of one value. */
export class RuleRun {
  private readonly rule: Rule
  private readonly value: unknown
  private readonly revision: number
  private readonly reads = new DataReads()
  private readonly task: LatestTask<Issue[]>
  private found: Finding[] = []
  private quick = false
  /** Reactive state that its validator read has changed. */
  private isOutdated = false
  private isCancelled = false
  private isLoading = false

  /** `rules` ends with the one to run: earlier ones only lend their `transform`. */
  constructor(
    private readonly node: FieldNode,
    private readonly rules: Rule[],
    private readonly listener: RunListener,
  ) {
    this.rule = rules.at(-1)!
    this.value = clone(node.value)
    this.revision = node.env.store.revision
    this.task = new LatestTask({
      onAnswer: (issues) => this.take(issues),
      onWaiting: (isWaiting) => listener.onWaiting(this, isWaiting),
      onOutdated: () => {
        this.isOutdated = true
        listener.onOutdated()
      },
    })
    if (runner) this.ask()
    else void this.loadAndAsk()
  }

  get findings(): Finding[] {
    return this.found
  }

  get isRunning(): boolean {
    return this.isLoading || this.task.isWaiting
  }

  /** It answered at once, so it is cheap to repeat. */
  get isQuick(): boolean {
    return this.quick
  }

  /** The field holds another value than was checked. */
  get isEdited(): boolean {
    return !deepEqual(this.value, this.node.value)
  }

  /** Whether `rule`, as it stands now, might answer otherwise about the same value. */
  isStale(rule: Rule): boolean {
    if (this.isOutdated || this.reads.changed || !sameLiteral(this.rule, rule))
      return true
    // A validator may close over anything, so a cheap one is simply asked again.
    const isCode =
      rule.validator ?? rule.asyncValidator ?? rule.fields ?? rule.transform
    return (
      this.quick &&
      !!isCode &&
      (this.revision !== this.node.env.store.revision || this.rule !== rule)
    )
  }

  cancel(): void {
    this.isCancelled = true
    this.task.cancel()
    this.setLoading(false)
  }

  private ask(): void {
    const { node, rules } = this
    const value = clone(this.value)
    // So that `source.filter((row) => row !== value)` gives the other rows.
    this.reads.substitute(node.value, value)
    const source = this.reads.record(() => (node.parent ?? node).value ?? {})
    this.task.ask((answer) =>
      runner!({ rules, key: `${node.key}`, value, source }, answer),
    )
    this.quick = !this.task.isWaiting
  }

  private async loadAndAsk(): Promise<void> {
    this.setLoading(true)
    try {
      runner ??= (await import('./runRule')).runRule
      if (!this.isCancelled) this.ask()
    } catch (thrown) {
      console.error(thrown)
      this.take([failedCheck('', thrown)])
    }
    this.setLoading(false)
  }

  private setLoading(isLoading: boolean): void {
    if (isLoading === this.isLoading) return
    this.isLoading = isLoading
    this.listener.onWaiting(this, this.isRunning)
  }

  private take(issues: Issue[]): void {
    this.found = issues.map((issue) => ({
      node: nodeAt(this.node, issue.path),
      issue,
      isUrgent: true,
    }))
  }
}
