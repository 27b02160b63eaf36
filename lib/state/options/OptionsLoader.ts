import { shallowRef } from 'vue'
import {
  includesValue,
  sameLiteral,
  toArray,
  type JsonObject,
} from '../../core/json'
import type { Option, WidgetProps } from '../../themes/contract'
import { LatestTask } from '../../utils/LatestTask'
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
  /** `undefined` stands for a request that failed. */
  private readonly task = new LatestTask<Option[] | undefined>({
    onAnswer: (found) => this.take(found),
    onWaiting: (isWaiting) => isWaiting && (this.state.value = 'loading'),
    onOutdated: () => {
      this.isOutdated = true
      queueMicrotask(() => this.isOutdated && this.ask())
    },
  })

  constructor(
    private readonly node: FieldNode,
    private load: OptionsFunction,
  ) {}

  readonly ask = (search = this.search): void => {
    // Choices for the earlier data must not be picked while the new ones load.
    if (this.reads.changed) this.options.value = []
    this.search = search
    this.isOutdated = false
    this.reads = new DataReads()
    const data = this.reads.record(() => this.node.env.store.drawable ?? {})
    this.task.ask(async (answer) => {
      try {
        const reply = this.load(data as JsonObject, search)
        this.isSlow = !Array.isArray(reply)
        answer(toOptions(Array.isArray(reply) ? reply : await reply))
      } catch (thrown) {
        console.error(thrown)
        answer(undefined)
      }
    })
  }

  /** An inline function is new on every render. A slow one is only asked again if its code differs. */
  swap(load: OptionsFunction): void {
    const isSame =
      load === this.load || (this.isSlow && sameLiteral(load, this.load))
    this.load = load
    if (!isSame) this.ask()
  }

  followValue(): void {
    if (this.reads.changed) this.ask()
  }

  stop(): void {
    this.isOutdated = false
    this.task.cancel()
  }

  private take(found: Option[] | undefined): void {
    this.options.value = found ? this.withChosen(found) : []
    this.state.value = found ? 'ready' : 'failed'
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
