import type { Container } from '../../../core/json'
import type { Picks, Resolver } from '../../../core/schema/resolve/Resolver'
import { dropUnfitPicks } from '../../../core/schema/resolve/Resolver'
import type { Shape } from '../../../core/schema/resolve/shape'
import type { Schema } from '../../../core/schema/types'
import type { Marked } from '../../value/marks'
import type { FieldPart, ResetCause } from './FieldPart'

/** What a branch was left with, and the count of edits and the other choosers' selections at that time. */
export interface LeftBranch extends Marked {
  editCount: number
  otherSelections: string
}

export interface SetAside extends Marked {
  /** The schemas that it stood under, and whether they made it a field. */
  from?: { declared: readonly Schema[]; isDrawn: boolean }
}

/** What edits leave behind at a field. Its maps are replaced, never changed, so that undo can keep the old ones. */
export interface Notes {
  /** The user's values that the field could no longer hold, oldest first. */
  setAside?: readonly SetAside[]
  /** The same for single choices of a list, with their places in it. */
  lostChoices?: readonly { value: unknown; index: number }[]
  /** What the key held when a condition declared it. */
  undeclaredValue?: unknown
  /** It held `""` before the user typed. */
  wasEmptyText?: boolean
  /** It had no value before the user ticked it. */
  wasAbsent?: boolean
  /** Typing has moved it from a number's branch to a text's. */
  leftNumberBranch?: {
    unionKey: string
    number: number
    text: number
    isWhole: boolean
  }
  leftBranches?: ReadonlyMap<string, LeftBranch>
  /** What the field started as when typing inside it, or `add`, created it. */
  seed?: Container
  /** Before that it was `null`, rather than missing. */
  wasNull?: boolean
  /** What a new map entry started as. */
  blank?: unknown
}

export interface MemorySnapshot {
  notes: Notes
  picks: Picks | undefined
  editCount: number
}

const NO_NOTES: Notes = {}

/** Most fields pick nothing, so they resolve with one empty map until one of them fills it. */
let sparePicks: Picks = new Map()

/** The branches chosen at a field, and what edits have set aside there. */
export class EditMemory implements FieldPart {
  private noted = NO_NOTES
  private picked?: Picks
  private edits = 0

  get notes(): Readonly<Notes> {
    return this.noted
  }

  get picks(): ReadonlyMap<string, number> | undefined {
    return this.picked
  }

  /** How often the value here, or anything inside it, has changed. */
  get editCount(): number {
    return this.edits
  }

  get isEmpty(): boolean {
    return this.noted === NO_NOTES && !this.picked
  }

  note(notes: Notes): void {
    this.noted = { ...this.noted, ...notes }
  }

  countEdit(): void {
    this.edits++
  }

  /** The shape under the chosen branches. Where none was chosen yet, the one that fits is from now on. */
  resolve(resolver: Resolver, declared: Schema[], value: unknown): Shape {
    const picks = this.picked ?? sparePicks
    const shape = resolver.resolve(declared, value, picks)
    if (!this.picked && picks.size)
      [this.picked, sparePicks] = [picks, new Map()]
    return shape
  }

  pick(unionKey: string, index: number | undefined): void {
    if (index === undefined) this.picked?.delete(unionKey)
    else (this.picked ??= new Map()).set(unionKey, index)
  }

  replacePicks(picks: ReadonlyMap<string, number> | undefined): void {
    this.picked = picks && new Map(picks)
  }

  dropUnfitPicks(shape: Shape, value: unknown): void {
    if (this.picked) dropUnfitPicks(shape, value, this.picked)
  }

  snapshot(): MemorySnapshot {
    return {
      notes: this.noted,
      picks: this.picked && new Map(this.picked),
      editCount: this.edits,
    }
  }

  restore({ notes, picks, editCount }: MemorySnapshot): void {
    this.noted = notes
    this.edits = editCount
    this.replacePicks(picks)
  }

  reset(cause: ResetCause): void {
    this.noted = NO_NOTES
    if (cause === 'newRecord' || cause === 'formReset') this.picked = undefined
  }
}
