import { nextTick, shallowRef, type Ref } from 'vue'

const USUAL_LIMIT = 120
/** Drawing more fields than this at once would hold the page up for seconds. */
export const MAX_DRAWN_AT_ONCE = 5000

/** How much of a large form is drawn at once, and whether any of it is still left out. */
export class LazyDrawing {
  private readonly limit = shallowRef(USUAL_LIMIT)
  private gaps = 0
  private hasLayout?: boolean

  constructor(private readonly isLive: Readonly<Ref<boolean>>) {}

  /** Whether an object or list of this many fields is drawn whole. Where nothing is laid out, as in jsdom, nothing ever scrolls into view. */
  drawsWhole(fields: number): boolean {
    if (fields <= this.limit.value) return true
    if (fields > MAX_DRAWN_AT_ONCE || !this.isLive.value) return false
    return !(this.hasLayout ??= document.documentElement.clientWidth > 0)
  }

  get hasGaps(): boolean {
    return this.gaps > 0
  }

  /** Counts a run of undrawn fields that comes onto the page, or leaves it. */
  countGap(step: 1 | -1): void {
    this.gaps += step
  }

  /** For the next redraw only. What it draws stays drawn. */
  drawUpTo(count: number): void {
    this.limit.value = count
    void nextTick(() => (this.limit.value = USUAL_LIMIT))
  }
}
