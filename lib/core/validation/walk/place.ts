import { isContainer, setOwn, type Key } from '../../json'
import { followPointer, joinPointer } from '../../pointer'
import type { Schema } from '../../schema/types'
import type { RowMemory } from '../Validator'

/** One call of the validator. */
export interface Run {
  root: unknown
  rows?: RowMemory
}

/** The schemas that are being applied to one value, innermost first. */
export interface Trail {
  schema: Schema
  outer?: Trail
}

/** A value, and where it stands. Its path is only written out for a failure. */
export interface Place {
  value: unknown
  run: Run
  parent: Place | undefined
  key: Key
  trail: Trail | undefined
}

export const rootPlace = (run: Run): Place => ({
  value: run.root,
  run,
  parent: undefined,
  key: '',
  trail: undefined,
})

export const placeIn = (parent: Place, key: Key, value: unknown): Place => ({
  value,
  run: parent.run,
  parent,
  key,
  trail: undefined,
})

export const pathOf = ({ parent, key }: Place): string =>
  parent ? joinPointer(pathOf(parent), key) : ''

export const isSamePlace = (
  a: Place | undefined,
  b: Place | undefined,
): boolean =>
  a === b ||
  (a?.run === b?.run &&
    a!.key === b!.key &&
    a!.value === b!.value &&
    isSamePlace(a!.parent, b!.parent))

/** What a `$data` pointer leads to. */
export const dataAt = (place: Place, pointer: string): unknown =>
  followPointer(place.run.root, pathOf(place), pointer)

/** Only for a run on a copy of the app's value. */
export function replaceValue(place: Place, value: unknown): void {
  const holder = place.parent?.value
  place.value = value
  if (isContainer(holder)) setOwn(holder, place.key, value)
}
