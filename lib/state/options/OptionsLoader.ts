import { shallowRef } from 'vue'
import {
  includesValue,
  sameLiteral,
  toArray,
  type JsonObject,
} from '../../core/json'
import type { Option, WidgetProps } from '../../themes/contract'
import { traitsOf } from '../../themes/traits'
import { LatestTask } from '../../utils/LatestTask'
import type { Editor } from '../edits/Editor'
import type { Step } from '../edits/History'
import { followOptions } from '../edits/offeredChoices'
import type { PendingWork } from '../errors/PendingWork'
import type { FieldNode } from '../tree/FieldNode'
import type { OptionsFunction } from '../uiSchema/types'
import { DataReads } from '../value/DataReads'
import { isOffered, toOptions } from './choices'

/** Asks one field's `options` function, and again whenever what it read has changed. */
export class OptionsLoader {
  readonly options = shallowRef<Option[]>([])
  readonly state = shallowRef<WidgetProps['optionsState']>('loading')
  private reads = new DataReads()
  private search = ''
  private isSlow = true
  private isOutdated = false
  /** The last answers to no search text, and to the latest one. */
  private readonly answers = new Map<string, Option[]>()
  /** The edit that the running request follows from. */
  private cause?: Step
  /** `undefined` stands for a request that failed. */
  private readonly task = new LatestTask<Option[] | undefined>({
    onAnswer: (found) => this.take(found),
    onWaiting: (isWaiting) => isWaiting && (this.state.value = 'loading'),
    onOutdated: () => {
      this.isOutdated = true
      queueMicrotask(() => this.isOutdated && this.askAnew())
    },
  })

  constructor(
    private readonly node: FieldNode,
    private load: OptionsFunction,
    private readonly editor: Editor,
    private readonly pending: PendingWork,
  ) {}

  readonly ask = (search = this.search): void => {
    // Choices for the earlier data must not be picked while the new ones load.
    if (this.reads.changed) this.options.value = []
    this.search = search
    this.isOutdated = false
    this.reads = new DataReads()
    const data = this.reads.record(() => this.node.env.store.drawable ?? {})
    // The answer may take the choice away, so a submit waits for it.
    this.pending.set(
      this,
      !!this.cause && this.node.value !== undefined,
      this.node,
    )
    this.task.ask(async (answer) => {
      let found: Option[] | undefined
      try {
        const reply = this.load(data as JsonObject, search)
        this.isSlow = !Array.isArray(reply)
        found = toOptions(Array.isArray(reply) ? reply : await reply)
      } catch (thrown) {
        console.error(thrown)
      }
      answer(found)
    })
  }

  /** Asks because the field or what the function reads has changed, rather than for a search. */
  askAnew(search = this.search): void {
    if (this.answers.size) this.cause = this.editor.recentEdit ?? this.cause
    this.ask(search)
  }

  /** An inline function is new on every render. A slow one is only asked again if its code differs. */
  swap(load: OptionsFunction): void {
    const isSame =
      load === this.load || (this.isSlow && sameLiteral(load, this.load))
    this.load = load
    if (!isSame) this.askAnew()
  }

  /** The field has come onto the page. */
  open(load: OptionsFunction): void {
    this.load = load
    this.askAnew('')
  }

  followValue(): void {
    if (this.reads.changed) this.askAnew()
  }

  stop(): void {
    this.isOutdated = false
    this.cause = undefined
    this.task.cancel()
    this.pending.set(this, false)
  }

  private take(found: Option[] | undefined): void {
    const { search, answers, cause } = this
    if (found) {
      const before = answers.get(search)
      for (const text of answers.keys()) if (text) answers.delete(text)
      answers.set(search, found)
      this.cause = undefined
      if (cause) this.followAnswer(cause, before ?? [], found)
    }
    this.options.value = found ? this.withChosen(found) : []
    this.state.value = found ? 'ready' : 'failed'
    this.pending.set(this, false)
  }

  private followAnswer(cause: Step, before: Option[], found: Option[]): void {
    const { node } = this
    const { widget } = node.descriptor.ui
    // In a text box they are only suggestions.
    if (traitsOf(widget, widget).isTextBox) return
    this.editor.followUp(cause, node, (change) =>
      followOptions(node, before, found, change),
    )
  }

  /** A search must not take the label away from what is chosen. */
  private withChosen(found: Option[]): Option[] {
    if (!this.search) return found
    const chosen = toArray(this.node.value)
    const kept = this.options.value.filter(
      ({ value }) => includesValue(chosen, value) && !isOffered(found, value),
    )
    return [...found, ...kept]
  }
}
