import type { Matches } from '../schema/unions/fit'
import type { Shape } from '../schema/resolve/shape'

/** What the form, or its stand-in on a server, knows about a field. */
export interface Lookup {
  shapeAt(path: string): Shape | undefined
  labelAt(path: string): string
}

/** The value being checked, with all that wording its errors needs. */
export interface Subject extends Lookup {
  root: unknown
  matches: Matches
  /** Whether the app defines it. */
  isOwnKeyword(keyword: string): boolean
  isOwnFormat(format: string): boolean
}
