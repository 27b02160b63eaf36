import { ReactiveEffect } from 'vue'
import { clone, deepEqual, sameLiteral, toArray } from '../../../core/json'
import { cached } from '../../../core/memo'
import { failedCheck } from '../../../core/validation/customValidate'
import type { Issue } from '../../../core/validation/issues'
import { hasRules } from '../../uiSchema/hasRules'
import type { Rule, Trigger } from '../../uiSchema/types'
import { isHidden } from '../../tree/uiConditions'
import type { FieldNode } from '../../tree/FieldNode'
import { isListed, nodeAt } from '../../tree/paths'
import { DataReads } from '../../value/DataReads'
import type { Finding } from '../finding'
import type { Pending } from '../PendingWork'
import { showsErrors } from '../placement'
import type { runRule } from './runRule'

/** `request`: the app asks for a verdict. `fresh` also repeats checks that have already answered. */
export type Occasion = Trigger | 'request' | 'fresh' | 'update'

interface Run {
  rule: Rule
  value: unknown
  revision: number
  reads: DataReads
  findings: Finding[]
  /** It answered at once, so it is cheap to repeat. */
  isQuick: boolean
  isRunning: boolean
  /** Reactive state that its validator read has changed. */
  isOutdated: boolean
  cancel(): void
}

let runner: typeof runRule | undefined

/** async-validator is only loaded by forms that have rules. */
const loadRunner = async (): Promise<typeof runRule> =>
  (runner ??= (await import('./runRule')).runRule)

const rulesOf = (node: FieldNode): Rule[] => toArray(node.view.ui.rules)

/** Runs the uiSchema's `rules`, each on its own trigger, and keeps their results by field. */
export class RuleChecks {
  private readonly runs = new Map<FieldNode, (Run | undefined)[]>()

  constructor(
    private readonly pending: Pending,
    private readonly onResult: () => void,
  ) {}

  /** Checks a field and all inside it, drawn or not. */
  checkAll(node: FieldNode, occasion: Occasion): void {
    const mayHaveRules =
      hasRules(node.form.model.linked.hints) || node.view.sources.some(hasRules)
    if (!mayHaveRules || isHidden(node)) return
    this.check(node, occasion)
    for (const key of node.childKeys) this.checkAll(node.child(key), occasion)
  }

  check(node: FieldNode, occasion: Occasion): void {
    const rules = rulesOf(node)
    if (!rules.length && !this.runs.has(node)) return
    const runs = cached(this.runs, node, () => [])
    const applies = isListed(node) && !node.chain.some(isHidden)
    for (const run of runs.splice(applies ? rules.length : 0)) run?.cancel()
    if (!node.isAttached) this.runs.delete(node)
    if (applies)
      rules.forEach((rule, index) => {
        const run = runs[index]
        const isEdited = !!run && !deepEqual(run.value, node.value)
        const isRepeated = occasion === 'fresh' && !run?.isRunning
        if (run && !isEdited && !isRepeated && !this.isStale(run, rule, node))
          return
        const triggers = toArray(rule.trigger)
        const isDue =
          occasion === 'request' ||
          occasion === 'fresh' ||
          (triggers.length
            ? triggers.includes(occasion as Trigger)
            : showsErrors(node)) ||
          // An error on show stays current, but a slow check waits for its trigger.
          (!!run && (!isEdited || (run.isQuick && run.findings.length > 0)))
        run?.cancel()
        runs[index] = isDue
          ? this.start(node, rules.slice(0, index + 1))
          : undefined
      })
    this.markChecking(node)
  }

  /** Brings every result up to date with the value and the rules. */
  update(): void {
    for (const node of this.runs.keys()) this.check(node, 'update')
  }

  clear(concerns: (node: FieldNode) => boolean): void {
    for (const [node, runs] of this.runs)
      if (concerns(node)) {
        for (const run of runs) run?.cancel()
        this.runs.delete(node)
        this.markChecking(node)
      }
  }

  findings(): Finding[] {
    return [...this.runs.values()].flat().flatMap((run) => run?.findings ?? [])
  }

  private isStale(run: Run, rule: Rule, node: FieldNode): boolean {
    if (run.isOutdated || run.reads.changed || !sameLiteral(run.rule, rule))
      return true
    // A validator may close over anything, so a cheap one is simply asked again.
    const isCode =
      rule.validator ?? rule.asyncValidator ?? rule.fields ?? rule.transform
    return (
      run.isQuick &&
      !!isCode &&
      (run.revision !== node.form.store.revision || run.rule !== rule)
    )
  }

  private markChecking(node: FieldNode): void {
    const isChecking = !!this.runs.get(node)?.some((run) => run?.isRunning)
    if (isChecking === node.isChecking) return
    node.isChecking = isChecking
    node.viewSignal.notify()
  }

  private start(node: FieldNode, rules: Rule[]): Run {
    let end: (() => void) | undefined
    let isCancelled = false
    const run: Run = {
      rule: rules.at(-1)!,
      value: clone(node.value),
      revision: node.form.store.revision,
      reads: new DataReads(),
      findings: [],
      isQuick: false,
      isRunning: true,
      isOutdated: false,
      cancel() {
        isCancelled = true
        effect.stop()
        end?.()
      },
    }
    const done = (issues: Issue[]): void => {
      if (isCancelled) return
      run.isRunning = false
      run.findings = issues.map((issue) => ({
        node: nodeAt(node, issue.path),
        issue,
        isUrgent: true,
      }))
      if (!end) return
      this.markChecking(node)
      this.onResult()
      end()
    }
    const effect = new ReactiveEffect(() => {
      const source = run.reads.record(() => (node.parent ?? node).value ?? {})
      runner!(
        { rules, key: `${node.key}`, value: clone(run.value), source },
        done,
      )
      run.isQuick = !run.isRunning
    })
    effect.scheduler = () => {
      // A slow check that sets the app's own state, such as a spinner, must not restart itself.
      if (run.isRunning || run.isOutdated) return
      run.isOutdated = true
      this.onResult()
    }
    if (runner) effect.run()
    else
      loadRunner().then(
        () => isCancelled || effect.run(),
        (thrown) => done([failedCheck('', thrown)]),
      )
    if (run.isRunning) end = this.pending.start(node)
    return run
  }
}
