import type { ErrorObject } from 'ajv'
import { toText, type JsonObject } from '../json'
import { cached } from '../memo'
import { joinPointer, parsePointer, valueAt } from '../pointer'
import { isDataReference } from '../schema/link/checks'
import { CALL, type Call } from './ajv/toAjvSchema'
import type { Issue } from './issues'
import type { Lookup, Subject } from './subject'
import { fillTemplates } from './ajv/templates'
import { ambiguous, unionIssues } from './unionIssues'

const AJV_FALLBACK = /^must pass ".*" keyword validation$/

const innerOf = (error: ErrorObject): ErrorObject[] => error.params.errors
const callOf = (error: ErrorObject): Call | undefined =>
  error.keyword === CALL ? error.params.call : undefined

/** Turns Ajv's tree of errors into the issues that a person can act on, each at its own field. */
class Collector {
  private readonly done = new Set<ErrorObject[]>()

  constructor(private readonly subject: Subject) {}

  collect(errors: ErrorObject[]): Issue[] {
    if (this.done.has(errors)) return []
    this.done.add(errors)
    const issues: Issue[] = []
    const failed = new Map<string, ErrorObject[]>()
    for (const [index, error] of errors.entries()) {
      // A macro's own error only repeats the one before it, which its expansion gave.
      const isEcho =
        AJV_FALLBACK.test(error.message ?? '') &&
        errors[index - 1]?.schemaPath.startsWith(`${error.schemaPath}/`)
      if (isEcho) continue
      const branch = callOf(error)?.branch
      if (branch)
        cached(
          failed,
          `${branch.union.key}\0${error.instancePath}`,
          () => [],
        ).push(error)
      else for (const issue of this.fromError(error)) issues.push(issue)
    }
    for (const branches of failed.values())
      for (const issue of this.fromUnion(branches)) issues.push(issue)
    return issues
  }

  private fromError(error: ErrorObject): Issue[] {
    const { keyword, instancePath: path, message } = error
    const params = error.params as JsonObject
    if (keyword === CALL)
      return callOf(error)!.silent ? [] : this.collect(innerOf(error))
    if (keyword === 'errorMessage') return this.fromMessage(error)
    if (keyword === 'if' || keyword === 'anyOf') return []
    if (keyword === 'oneOf')
      return params.passingSchemas
        ? [ambiguous(this.subject, path, params)]
        : []
    if (!this.subject.isBuiltIn(keyword))
      return [
        {
          path,
          keyword,
          params: params ?? {},
          text: AJV_FALLBACK.test(message ?? '') ? undefined : message,
        },
      ]
    if (keyword === 'const' || keyword === 'contains')
      return [
        { path, keyword, params: { ...params, ...this.detailsOf(error) } },
      ]
    const missing =
      params.missingProperty === undefined
        ? undefined
        : joinPointer(path, params.missingProperty as string)
    if (missing !== undefined && this.subject.shapeAt(missing)?.isConsent)
      return [
        { path: missing, keyword, params: { ...params, isConsent: true } },
      ]
    const key =
      params.missingProperty ??
      params.additionalProperty ??
      params.unevaluatedProperty ??
      params.propertyName
    return [
      {
        path: key === undefined ? path : joinPointer(path, key as string),
        keyword,
        params,
      },
    ]
  }

  /** What Ajv's error leaves out, and the wording depends on. */
  private detailsOf({
    keyword,
    instancePath,
    params,
  }: ErrorObject): JsonObject | undefined {
    if (keyword === 'const') {
      const parts = this.subject.shapeAt(instancePath)?.parts
      // The other field's value may be a password, so it is never quoted.
      const isReference = parts?.some(({ checks }) =>
        isDataReference(checks.const),
      )
      return isReference ? { isReference } : undefined
    }
    const contains = this.subject
      .shapeAt(instancePath)
      ?.parts.find((part) => part.contains)?.contains
    const items = valueAt(
      this.subject.root,
      parsePointer(instancePath),
    ) as unknown[]
    const count = contains
      ? items.filter((item) => this.subject.matches(contains, item)).length
      : 0
    return count > params.maxContains ? { isTooMany: true } : undefined
  }

  private fromMessage(error: ErrorObject): Issue[] {
    const { instancePath: path } = error
    const text = fillTemplates(error.message ?? '', this.subject.root, path)
    const inner = this.collect(innerOf(error))
    // `errorMessage: { required: … }` speaks for the missing field; a message for a whole object does not.
    const isPerKey =
      innerOf(error).every(
        ({ keyword, params }) =>
          /^(required|dependen|additionalProperties|propertyNames)/.test(
            keyword,
          ) || params.call?.silent,
      ) && !this.isCatchAll(error)
    const speaksFor = (issue: Issue): boolean => isPerKey || issue.path === path
    const issues = inner.map((issue) =>
      speaksFor(issue) && !/^(schemaFault|compileBlocked)$/.test(issue.keyword)
        ? { ...issue, text: issue.text ?? text }
        : issue,
    )
    if (inner.some(speaksFor)) return issues
    const { keyword } = innerOf(error).at(-1)!
    return [
      {
        path,
        keyword: keyword === CALL ? 'errorMessage' : keyword,
        params: {},
        text,
      },
      ...issues,
    ]
  }

  private isCatchAll({ instancePath, message }: ErrorObject): boolean {
    return !!this.subject
      .shapeAt(instancePath)
      ?.parts.some(({ checks: { errorMessage } }) => {
        const general =
          (errorMessage as JsonObject | undefined)?._ ?? errorMessage
        return general === message
      })
  }

  private fromUnion(failed: ErrorObject[]): Issue[] {
    const { union } = callOf(failed[0])!.branch!
    // Some branch passed, so a `oneOf` error beside these says that more than one did.
    if (failed.length < union.branches.length) return []
    return unionIssues(this.subject, union, failed[0].instancePath, (index) =>
      this.collect(innerOf(failed[index])),
    )
  }
}

/** Drops what only repeats another issue. */
function withoutEchoes(issues: Issue[], lookup: Lookup): Issue[] {
  const listed = new Set(
    issues
      .filter(({ keyword }) => /^(enum|const)$/.test(keyword))
      .map(({ path }) => path),
  )
  const kept = issues.filter(({ keyword, path, params, text }) => {
    if (keyword === 'type') return !!text || !listed.has(path)
    if (keyword !== 'unevaluatedProperties') return true
    // A field of a failed branch counts as unevaluated, but it is no stranger.
    const parent = lookup.shapeAt(path.slice(0, path.lastIndexOf('/')))
    return !parent?.fields.has(toText(params.unevaluatedProperty))
  })
  return kept.length ? kept : issues
}

export function collectIssues(
  errors: ErrorObject[],
  subject: Subject,
): Issue[] {
  if (!errors.length) return []
  const issues = withoutEchoes(new Collector(subject).collect(errors), subject)
  return issues.length ? issues : [{ path: '', keyword: 'not', params: {} }]
}
