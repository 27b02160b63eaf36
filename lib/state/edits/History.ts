import { shallowRef } from 'vue'
import type { Key } from '../../core/json'
import type { Inverse } from './Transaction'

/** How to take back one edit, with all that followed from it. It holds what changed, not a copy of the value. */
export interface Step {
  /** The path of the edited field. */
  keys: readonly Key[]
  inverses: Inverse[]
}

const MAX_STEPS = 100

const startsWith = (keys: readonly Key[], start: readonly Key[]): boolean =>
  start.every((key, depth) => keys[depth] === key)

/** The edits that can be undone and redone. */
export class History {
  readonly canUndo = shallowRef(false)
  readonly canRedo = shallowRef(false)
  private readonly steps = { undo: [] as Step[], redo: [] as Step[] }
  /** The field whose run of typing the last step is, while that run goes on. */
  private typingIn?: object

  get last(): Step | undefined {
    return this.steps.undo.at(-1)
  }

  /** Whether an edit still stands. */
  has(step: Step): boolean {
    return this.steps.undo.includes(step)
  }

  isTypingIn(field: object): boolean {
    return this.typingIn === field
  }

  /** Adds a new edit. `typingIn` starts a run of typing. */
  push(step: Step, typingIn?: object): void {
    this.steps.undo = [...this.steps.undo, step].slice(-MAX_STEPS)
    this.steps.redo = []
    this.typingIn = typingIn
    this.publish()
  }

  /** Adds to the last edit, or to the one that caused these changes, unless a later one may have moved their field. */
  extend(inverses: Inverse[], cause?: Step): void {
    const { undo } = this.steps
    const later = cause ? undo.slice(undo.indexOf(cause) + 1) : []
    const isMoved = later.some(({ keys }) =>
      inverses.some((inverse) => startsWith(inverse.keys, keys)),
    )
    const step = cause && !isMoved ? cause : this.last
    if (step) step.inverses = step.inverses.concat(inverses)
  }

  endTyping(): void {
    this.typingIn = undefined
  }

  /** Hands the nearest step to `replay`, and keeps the step that it returns for the way back. */
  travel(direction: 'undo' | 'redo', replay: (step: Step) => Step): void {
    const step = this.steps[direction].pop()
    if (!step) return
    this.endTyping()
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(replay(step))
    this.publish()
  }

  /** The app has rearranged what is at this path, so steps that lead into it would land in the wrong place. */
  clearIfInside(keys: readonly Key[]): void {
    const isInside = (inverse: Inverse): boolean =>
      startsWith(inverse.keys, keys)
    const { undo, redo } = this.steps
    if ([...undo, ...redo].some(({ inverses }) => inverses.some(isInside)))
      this.clear()
  }

  clear(): void {
    this.steps.undo = []
    this.steps.redo = []
    this.endTyping()
    this.publish()
  }

  private publish(): void {
    this.canUndo.value = this.steps.undo.length > 0
    this.canRedo.value = this.steps.redo.length > 0
  }
}
