import { deepEqual, toText } from '../json'
import { cached } from '../memo'
import { joinPointer } from '../pointer'
import type { Issue } from './issues'
import type { Lookup } from './subject'

const FORBIDDEN = /^((additional|unevaluated)Properties|false schema)$/
const MISSING = /^(required|dependencies|dependentRequired)$/
const OF_THE_VALUE =
  /^(type|format.*|pattern|m..(imum|Length)|exclusiveM..imum|multipleOf|not|anyOf|oneOf)$/

/** When both fail at one field, there is one thing to mend, and the first says it better. */
const BETTER: [better: RegExp, worse: RegExp][] = [
  [/^const$/, /^enum$/],
  [/^(const|enum)$/, OF_THE_VALUE],
  [/^type$/, /^(format.*|multipleOf|not|anyOf|oneOf)$/],
  [/^format$/, /^(pattern|minLength|format.+)$/],
]

/** `minimum` and `exclusiveMinimum` are one kind of limit. */
const kindOfLimit = ({ keyword }: Issue): string =>
  keyword.toLowerCase().replace('exclusive', '')

function isTighter(a: Issue, b: Issue): boolean {
  const [first, second] = [a.params.limit, b.params.limit] as number[]
  if (kindOfLimit(a) !== kindOfLimit(b) || first === undefined) return false
  if (first === second)
    return /xclusive/.test(a.keyword) && a.keyword !== b.keyword
  return /min/i.test(a.keyword) ? first > second : first < second
}

const saysItBetter = (a: Issue, b: Issue): boolean =>
  isTighter(a, b) ||
  BETTER.some(
    ([better, worse]) => better.test(a.keyword) && worse.test(b.keyword),
  )

const saysTheSame = (a: Issue, b: Issue): boolean =>
  (MISSING.test(a.keyword) && MISSING.test(b.keyword)) ||
  (a.keyword === b.keyword && deepEqual(a.params, b.params))

/** Whether `other` leaves nothing for `issue` to say. */
function isCoveredBy(issue: Issue, other: Issue): boolean {
  if (issue.isOwnKeyword || other.isOwnKeyword) return false
  if (issue.text === other.text && saysTheSame(other, issue)) return true
  if (FORBIDDEN.test(other.keyword)) return OF_THE_VALUE.test(issue.keyword)
  if (!issue.text === !other.text) return saysItBetter(other, issue)
  // For one cause, the schema's own words win over the built-in ones.
  return (
    !!other.text &&
    (saysItBetter(other, issue) ||
      saysTheSame(other, issue) ||
      (saysItBetter(issue, other) && !isTighter(issue, other)))
  )
}

/** A field of a failed branch counts as unevaluated, but it is no stranger. */
export function isDeclaredKey(
  { keyword, params }: Pick<Issue, 'keyword' | 'params'>,
  parentPath: string,
  lookup: Lookup,
): boolean {
  return (
    keyword === 'unevaluatedProperties' &&
    !!lookup.shapeAt(parentPath)?.fields.has(toText(params.unevaluatedProperty))
  )
}

/** Every branch of a `oneOf` fits while the key that tells them apart is missing, and that is the thing to mend. */
const lacksOnlyTag = (
  { keyword, params, path }: Issue,
  issues: Issue[],
  lookup: Lookup,
): boolean =>
  keyword === 'oneOf' &&
  !!params.passingSchemas &&
  !!lookup
    .shapeAt(path)
    ?.unions.some(
      ({ tag }) =>
        tag !== undefined &&
        issues.some(
          (other) =>
            MISSING.test(other.keyword) &&
            other.path === joinPointer(path, tag),
        ),
    )

/** Leaves one issue for each cause. */
export function mostUseful(issues: Issue[], lookup: Lookup): Issue[] {
  const real = issues.filter(
    (issue) =>
      !lacksOnlyTag(issue, issues, lookup) &&
      !isDeclaredKey(
        issue,
        issue.path.slice(0, issue.path.lastIndexOf('/')),
        lookup,
      ),
  )
  const byPath = new Map<string, Issue[]>()
  for (const issue of real.length ? real : issues) {
    const kept = cached(byPath, issue.path, () => [])
    if (!kept.some((other) => isCoveredBy(issue, other)))
      byPath.set(issue.path, [
        ...kept.filter((other) => !isCoveredBy(other, issue)),
        issue,
      ])
  }
  return [...byPath.values()].flat()
}
