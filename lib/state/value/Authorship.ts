import type { Key } from '../../core/json'
import { cached } from '../../core/memo'
import type { Mark } from './marks'

/** Knows which values the form filled itself, and which the user cleared, drawn or not. */
export class Authorship {
  private root?: Mark

  markAt(keys: readonly Key[]): Mark | undefined {
    return keys.reduce<Mark | undefined>(
      (mark, key) => mark?.inside?.get(key),
      this.root,
    )
  }

  /** Sets the mark at a place, and returns the one that was there. */
  swap(keys: readonly Key[], mark: Mark | undefined): Mark | undefined {
    const before = this.markAt(keys)
    if (mark === before) return before
    if (!keys.length) this.root = mark
    else {
      const parent = keys
        .slice(0, -1)
        .reduce<Mark>(
          (outer, key) => cached((outer.inside ??= new Map()), key, () => ({})),
          (this.root ??= {}),
        )
      if (mark) (parent.inside ??= new Map()).set(keys.at(-1)!, mark)
      else parent.inside!.delete(keys.at(-1)!)
    }
    return before
  }

  /** Lets the marks of a list follow its rows. A row without a new index is gone. */
  moveRows(
    keys: readonly Key[],
    newIndexOf: (index: number) => number | undefined,
  ): void {
    const marks = this.markAt(keys)?.inside
    const before = [...(marks ?? [])]
    marks?.clear()
    for (const [index, mark] of before) {
      const moved = newIndexOf(index as number)
      if (moved !== undefined) marks!.set(moved, mark)
    }
  }

  reset(): void {
    this.root = undefined
  }
}
