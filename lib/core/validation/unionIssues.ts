import type { JsonObject } from '../json'
import { joinPointer, parsePointer, valueAt } from '../pointer'
import { requiredBy } from '../schema/resolve/fields'
import { bestBranch } from '../schema/unions/fit'
import type { Union } from '../schema/types'
import type { Issue } from './issues'
import type { Subject } from './subject'

/** More than one branch of a `oneOf` passed. */
export function ambiguous(
  subject: Subject,
  path: string,
  params: JsonObject,
): Issue {
  const union = subject
    .shapeAt(path)
    ?.unions.find(({ union }) => union.keyword === 'oneOf')
  const names =
    union?.mode === 'follow' && alternatives(subject, union.union, path)
  return {
    path,
    keyword: 'oneOf',
    params: names ? { ...params, names } : params,
  }
}

/** The field names of a union whose branches only list required keys. */
function alternatives(
  subject: Subject,
  { branches }: Union,
  path: string,
): string | undefined {
  const onlyRequire = branches.every(
    ({ raw, checks }) =>
      Array.isArray(checks.required) &&
      Object.keys(raw).every((key) =>
        /^(required|type|title|description|not)$/.test(key),
      ),
  )
  if (!onlyRequire) return
  const label = (key: string): string => subject.labelAt(joinPointer(path, key))
  return branches
    .map(({ checks }) => (checks.required as string[]).map(label).join(' + '))
    .join(', ')
}

/** What to say when all branches failed. `of` gives one branch's issues. */
export function unionIssues(
  subject: Subject,
  union: Union,
  path: string,
  of: (index: number) => Issue[],
): Issue[] {
  const state = subject
    .shapeAt(path)
    ?.unions.find((one) => one.union.key === union.key)
  if (state?.mode === 'choices') {
    const allowedValues = state.summary!.choices!.map(({ value }) => value)
    return [{ path, keyword: 'enum', params: { allowedValues } }]
  }
  const value = valueAt(subject.root, parsePointer(path))
  if (state?.selected !== undefined) return of(state.selected)

  const names = alternatives(subject, union, path)
  const closest = of(
    bestBranch(union.branches, [...union.branches.keys()], value, () => false),
  )
  const whole: Issue = {
    path,
    keyword: union.keyword,
    params: names ? { names, missing: union.branches.flatMap(requiredBy) } : {},
  }
  if (names)
    return closest.some(({ keyword }) => keyword === 'required')
      ? [whole]
      : closest
  // One branch's limit would mislead, when another limit would do as well.
  const isOneOfMany =
    state &&
    closest.every(
      (issue) => issue.path === path && issue.keyword !== 'type' && !issue.text,
    )
  return isOneOfMany ? [whole] : closest
}
