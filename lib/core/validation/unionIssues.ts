import { joinPointer, parsePointer, valueAt } from '../pointer'
import { requiredBy } from '../schema/resolve/fields'
import { outlineOf, variantsOf } from '../schema/resolve/outline'
import type { Shape } from '../schema/resolve/shape'
import type { Schema, Union } from '../schema/types'
import { bestBranch, isKindOf } from '../schema/unions/fit'
import type { UnionFailure } from './failures'
import type { Issue } from './issues'
import type { Subject } from './subject'

/** Whether all that a branch asks is that some keys be there. It may describe them again, but not as a tag. */
function onlyRequires(branch: Schema): boolean {
  const outline = outlineOf([branch])
  return (
    outline.required.size > 0 &&
    outline.parts.every(({ raw }) =>
      Object.keys(raw).every((key) =>
        /^(required|properties|type|title|description|not|errorMessage|\$ref|\$comment)$/.test(
          key,
        ),
      ),
    ) &&
    [...outline.fields].every((key) => !outlineOf(outline.child(key)).choices)
  )
}

const keysOfBranch = (branch: Schema): string[] =>
  outlineOf([branch]).parts.flatMap(requiredBy)

/** The field names of a union whose branches only list required keys. */
function alternatives(
  subject: Subject,
  { branches }: Union,
  path: string,
): string | undefined {
  if (!branches.length || !branches.every(onlyRequires)) return
  const label = (key: string): string => subject.labelAt(joinPointer(path, key))
  return branches
    .map((branch) => keysOfBranch(branch).map(label).join(' + '))
    .join(', ')
}

/** The "or empty" of an optional text. */
const isOnlyEmpty = ({ choices, keywords }: Shape): boolean =>
  choices?.every(({ value }) => value === '' || value === null) ??
  (keywords.maxLength === 0 || keywords.pattern === '^$')

/** The branches that a value could be corrected to fit. */
const openBranches = ({ branches }: Union, value: unknown): number[] =>
  [...branches.keys()].filter((index) =>
    variantsOf(branches[index]).some(
      (shape) => isKindOf(shape, value) && !isOnlyEmpty(shape),
    ),
  )

/** What to say of a union that failed. `of` gives one branch's issues. */
export function unionIssues(
  subject: Subject,
  { union, path, passing }: UnionFailure,
  of: (index: number) => Issue[],
): Issue[] {
  const { keyword, branches } = union
  const state = subject
    .shapeAt(path)
    ?.unions.find((one) => one.union.key === union.key)
  if (passing.length) {
    const names = state?.mode === 'follow' && alternatives(subject, union, path)
    const params = { passingSchemas: passing, ...(names && { names }) }
    return [{ path, keyword, params }]
  }
  if (state?.mode === 'choices') {
    const allowedValues = state.summary!.choices!.map(({ value }) => value)
    return [{ path, keyword: 'enum', params: { allowedValues } }]
  }
  if (state?.selected !== undefined) return of(state.selected)

  const whole: Issue = { path, keyword, params: {} }
  if (!branches.length) return [whole]
  const value = valueAt(subject.root, parsePointer(path))
  const closest = of(
    bestBranch(branches, [...branches.keys()], value, () => false),
  )
  const names = alternatives(subject, union, path)
  if (names) {
    const missing = branches.flatMap(keysOfBranch)
    const lacksOne = closest.some(
      (issue) =>
        issue.keyword === 'required' &&
        !issue.text &&
        missing.some((key) => issue.path === joinPointer(path, key)),
    )
    return lacksOne ? [{ ...whole, params: { names, missing } }] : closest
  }
  const isOneOfMany =
    state &&
    closest.every(
      (issue) => issue.path === path && issue.keyword !== 'type' && !issue.text,
    )
  if (!isOneOfMany) return closest
  // One branch's limit would mislead, when another limit would do as well.
  const open = openBranches(union, value)
  return open.length === 1 ? of(open[0]) : [whole]
}
