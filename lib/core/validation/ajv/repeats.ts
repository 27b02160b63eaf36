import { isContainer, isObject } from '../../json'
import { joinPointer } from '../../pointer'
import type { Schema } from '../../schema/types'
import type { Failure } from '../failures'
import type { RowMemory } from '../Validator'
import {
  PASSED,
  type Apply,
  type KeysCall,
  type Outcome,
  type RowsCall,
} from './calls'

/** A keystroke changes one of many keys, so a plain value that passed last time is not checked again. */
export function checkKeys(
  { schema, keys }: KeysCall,
  data: unknown,
  path: string,
  evaluate: Apply<Schema>,
  passed: unknown[] = [],
): Outcome {
  if (!isObject(data)) return PASSED
  const failures: Failure[] = []
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = data[key]
    if (
      value === undefined ||
      value === passed[index] ||
      !Object.hasOwn(data, key)
    )
      continue
    const outcome = evaluate(schema, value, joinPointer(path, key), data, key)
    if (outcome.failures) failures.push(...outcome.failures)
    else if (!isContainer(value)) passed[index] = value
  }
  return failures.length ? { failures } : PASSED
}

/** The same for the rows of a list. */
export function checkRows(
  { schema }: RowsCall,
  data: unknown,
  path: string,
  evaluate: Apply<Schema>,
  rows?: RowMemory,
): Outcome {
  if (!Array.isArray(data)) return PASSED
  const failures: Failure[] = []
  for (let index = 0; index < data.length; index++) {
    const row = data[index]
    if (rows?.passed.get(row) === schema) continue
    const outcome = evaluate(schema, row, `${path}/${index}`, data, index)
    if (outcome.failures) failures.push(...outcome.failures)
    else if (isContainer(row)) rows?.passed.set(row, schema)
  }
  return failures.length ? { failures } : PASSED
}
