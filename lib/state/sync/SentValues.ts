import { nextTick } from 'vue'
import { deepEqual } from '../../core/json'

const MAX_UNANSWERED = 50
/** No store takes longer than this, in milliseconds, to hand an edit back. */
const MAX_DELAY = 10_000

/**
 * What a value that the app passes is, among those that it was sent:
 * - `latest`: the last one, or a copy of it.
 * - `lagging`: an earlier one, from an app that hands every edit back and is still catching up.
 * - `earlier`: an earlier one, from an app that is not known to do so.
 */
export type Echo = 'latest' | 'lagging' | 'earlier'

/** The values that the app was told of and has not passed back. They tell its echo of an edit from a new record. */
export class SentValues {
  private sentThisTick?: 'edit' | 'fill'
  private fills = 0
  /** Oldest first. */
  private unanswered: { root: unknown; time: number }[] = []
  private isEchoing = false

  /** What was sent during this tick. */
  get recent(): 'edit' | 'fill' | undefined {
    return this.sentThisTick
  }

  get fillsThisTick(): number {
    return this.fills
  }

  add(root: unknown, kind: 'edit' | 'fill'): void {
    const others = this.unanswered.filter((one) => one.root !== root)
    this.unanswered = [...others, { root, time: Date.now() }].slice(
      -MAX_UNANSWERED,
    )
    if (!this.sentThisTick)
      // Two ticks, as the app's own update may be queued after this.
      void nextTick()
        .then(() => nextTick())
        .then(() => {
          this.sentThisTick = undefined
          this.fills = 0
        })
    this.sentThisTick = kind
    if (kind === 'fill') this.fills++
  }

  /** Takes a value from the app as its answer to all that was sent up to that one. */
  answer(value: unknown): Echo | undefined {
    const index = this.unanswered.findLastIndex(({ root }) =>
      deepEqual(root, value),
    )
    const answered = this.unanswered[index]
    this.unanswered = answered ? this.unanswered.slice(index + 1) : []
    if (!answered) return
    if (this.unanswered.length)
      return this.isEchoing && Date.now() - answered.time < MAX_DELAY
        ? 'lagging'
        : 'earlier'
    this.isEchoing = true
    return 'latest'
  }
}
