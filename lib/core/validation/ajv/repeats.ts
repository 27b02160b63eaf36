import type { ErrorObject } from 'ajv'
import { isContainer, isObject, type Container } from '../../json'
import { joinPointer } from '../../pointer'
import type { Schema } from '../../schema/types'
import type { Call } from './toAjvSchema'

/** The schema that each row last passed. Whoever changes a row, or anything in it, must take it out. */
export type PassedRows = WeakMap<Container, Schema>

type Evaluate = (
  schema: Schema,
  value: unknown,
  path: string,
  parent: Container,
  key: string | number,
) => { errors: ErrorObject[] | null }

/** A keystroke changes one of many keys, so a plain value that passed last time is not checked again. */
export function checkKeys(
  { schema, keys = [] }: Call,
  data: unknown,
  path: string,
  evaluate: Evaluate,
  passed: unknown[] = [],
): ErrorObject[] {
  const errors: ErrorObject[] = []
  if (!isObject(data)) return errors
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = data[key]
    if (
      value === undefined ||
      value === passed[index] ||
      !Object.hasOwn(data, key)
    )
      continue
    const found = evaluate(
      schema,
      value,
      joinPointer(path, key),
      data,
      key,
    ).errors
    if (found) errors.push(...found)
    else if (!isContainer(value)) passed[index] = value
  }
  return errors
}

/** The same for the rows of a list. */
export function checkRows(
  { schema }: Call,
  data: unknown,
  path: string,
  evaluate: Evaluate,
  passed?: PassedRows,
): ErrorObject[] {
  const errors: ErrorObject[] = []
  if (!Array.isArray(data)) return errors
  for (let index = 0; index < data.length; index++) {
    const row = data[index]
    if (passed?.get(row) === schema) continue
    const found = evaluate(schema, row, `${path}/${index}`, data, index).errors
    if (found) for (const error of found) errors.push(error)
    else if (isContainer(row)) passed?.set(row, schema)
  }
  return errors
}
