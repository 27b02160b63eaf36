import { nextTick, shallowRef } from 'vue'

const USUAL_LIMIT = 120

/** How much of a large form is drawn at once, and whether any of it is still left out. */
export class LazyDrawing {
  private readonly limit = shallowRef(USUAL_LIMIT)
  private gaps = 0

  /** An object or list with no more fields than this is drawn whole. */
  get drawnAtOnce(): number {
    return this.limit.value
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
