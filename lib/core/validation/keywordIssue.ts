import type { JsonObject } from '../json'
import { joinPointer, parsePointer, valueAt } from '../pointer'
import { isDataReference } from '../schema/link/checks'
import type { KeywordFailure } from './failures'
import { formatDetails } from './formats/formatDetails'
import { keyNamedBy, type Issue } from './issues'
import type { Subject } from './subject'

/** What a failure leaves out, and the wording depends on. */
function extraParams(
  subject: Subject,
  { keyword, params, schema, path }: KeywordFailure,
  value: () => unknown,
): JsonObject | false | undefined {
  // The other field's value may be a password, so it is never quoted.
  if (keyword === 'const')
    return isDataReference(schema.checks.const) && { isReference: true }
  if (typeof params.missingProperty === 'string')
    return (
      subject.shapeAt(joinPointer(path, params.missingProperty))?.isConsent && {
        isConsent: true,
      }
    )
  const { contains } = schema
  if (keyword !== 'contains' || !contains || params.maxContains === undefined)
    return
  const items = value()
  const count = Array.isArray(items)
    ? items.filter((item) => subject.matches(contains, item)).length
    : 0
  return count > Number(params.maxContains) && { isTooMany: true }
}

/** The issue for one failed keyword. A missing or forbidden key is reported at its own path. */
export function keywordIssue(subject: Subject, failure: KeywordFailure): Issue {
  const { keyword, params, path, message } = failure
  const issue: Issue = { path, keyword, params }
  if (message !== undefined) issue.text = message
  if (subject.isOwnKeyword(keyword)) return { ...issue, isOwnKeyword: true }
  const value = (): unknown => valueAt(subject.root, parsePointer(path))
  const key = keyNamedBy(issue)
  if (key !== undefined) issue.path = joinPointer(path, key)
  const extra = extraParams(subject, failure, value)
  if (extra) issue.params = { ...params, ...extra }
  if (keyword.startsWith('format'))
    issue.format = formatDetails(subject, failure, value())
  return issue
}
