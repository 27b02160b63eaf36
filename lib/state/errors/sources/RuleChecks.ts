import { clone, deepEqual, toArray } from '../../../core/json'
import { cached } from '../../../core/memo'
import { childKeys, isActive } from '../../tree/children'
import type { FieldNode } from '../../tree/FieldNode'
import { isHidden } from '../../tree/uiConditions'
import { hasRules } from '../../uiSchema/hasRules'
import type { Rule, Trigger } from '../../uiSchema/types'
import type { ErrorSource, FieldFilter, Finding } from '../ErrorSource'
import type { PendingWork } from '../PendingWork'
import { showsErrors } from '../visibility'
import { RuleRun } from './RuleRun'

/** `request`: the app asks for a verdict. `fresh` also repeats checks that have already answered. */
export type Occasion = Trigger | 'request' | 'fresh' | 'update'

/** A rule that is due for this value, and waits for those before it to pass. */
interface Queued {
  value: unknown
}

const started = (runs: readonly unknown[] = []): RuleRun[] =>
  runs.filter((run) => run instanceof RuleRun)

function isDue(
  node: FieldNode,
  rule: Rule,
  occasion: Occasion,
  last: RuleRun | undefined,
): boolean {
  const triggers = toArray(rule.trigger)
  return (
    occasion === 'request' ||
    occasion === 'fresh' ||
    (triggers.length
      ? triggers.includes(occasion as Trigger)
      : showsErrors(node)) ||
    // An error on show stays current, but a slow check waits for its trigger.
    (!!last && (!last.isEdited || (last.isQuick && last.findings.length > 0)))
  )
}

/** Runs the uiSchema's `rules`, each on its own trigger and up to a field's first failure, and keeps their results by field. */
export class RuleChecks implements ErrorSource {
  private readonly runs = new Map<FieldNode, (RuleRun | Queued | undefined)[]>()

  constructor(
    private readonly pending: PendingWork,
    private readonly onChange: () => void,
  ) {}

  /** Checks a field and all inside it, drawn or not. */
  checkAll(node: FieldNode, occasion: Occasion): void {
    const mayHaveRules =
      hasRules(node.env.schema.linked.hints) ||
      node.descriptor.sources.some(hasRules)
    if (!mayHaveRules || isHidden(node)) return
    this.check(node, occasion)
    for (const key of childKeys(node)) this.checkAll(node.child(key), occasion)
  }

  check(node: FieldNode, occasion: Occasion): void {
    const hinted = toArray(node.descriptor.ui.rules as Rule)
    if (!hinted.length && !this.runs.has(node)) return
    const runs = cached(this.runs, node, () => [])
    const rules = isActive(node) ? hinted : []
    for (const run of started(runs.splice(rules.length))) run.cancel()
    if (!node.isAttached) this.runs.delete(node)
    /** The first rule that has failed, or has yet to answer. Those after it wait. */
    let blocker: RuleRun | undefined
    rules.forEach((rule, index) => {
      const last = runs[index]
      const run = last instanceof RuleRun ? last : undefined
      const isRepeated = occasion === 'fresh' && !run?.isRunning
      const isCurrent =
        run && !run.isEdited && !isRepeated && !run.isStale(rule)
      if (!isCurrent || blocker) {
        const isQueued =
          !!last && !run && deepEqual((last as Queued).value, node.value)
        const isWanted = isQueued || isDue(node, rule, occasion, run)
        if (!isWanted) runs[index] = undefined
        else
          runs[index] = blocker
            ? { value: clone(node.value) }
            : this.start(node, rules.slice(0, index + 1))
        run?.cancel()
      }
      const now = runs[index]
      if (now instanceof RuleRun && (now.isRunning || now.findings.length))
        blocker = now
    })
    this.markChecking(node)
  }

  clear(concerns: FieldFilter): void {
    for (const [node, runs] of this.runs)
      if (concerns(node)) {
        this.runs.delete(node)
        for (const run of started(runs)) run.cancel()
      }
  }

  /** First brings every result up to date with the value and the rules. */
  findings(): Finding[] {
    for (const node of this.runs.keys()) this.check(node, 'update')
    return started([...this.runs.values()].flat()).flatMap(
      (run) => run.findings,
    )
  }

  private start(node: FieldNode, rules: Rule[]): RuleRun {
    return new RuleRun(node, rules, {
      onOutdated: this.onChange,
      onWaiting: (run, isWaiting) => {
        // The next rule starts before this one ends, so that nothing takes the field for checked in between.
        if (!isWaiting && this.runs.get(node)?.includes(run))
          this.check(node, 'update')
        this.markChecking(node)
        if (!isWaiting) this.onChange()
        this.pending.set(run, isWaiting, node)
      },
    })
  }

  private markChecking(node: FieldNode): void {
    node.errors.setChecking(
      started(this.runs.get(node)).some((run) => run.isRunning),
    )
  }
}
