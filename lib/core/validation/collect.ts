import { cached } from '../memo'
import {
  generalText,
  keywordText,
  MessageWriter,
  openScope,
  type MessageScope,
} from './errorMessages'
import type {
  Failure,
  KeywordFailure,
  SchemaFailure,
  UnionFailure,
} from './failures'
import type { Issue } from './issues'
import { keywordIssue } from './keywordIssue'
import { mostUseful } from './mostUseful'
import type { Subject } from './subject'
import { unionIssues } from './unionIssues'

/** The items of a long list mostly fail `contains` in the same way. */
const MAX_CAUSES = 20

/** Turns a tree of failures into the issues that a person can act on, each at its own field. */
class Collector {
  /** References that double at every level share their failures, which must be read only once. */
  private readonly known = new Map<Failure, Issue[]>()
  readonly writer: MessageWriter

  constructor(
    private readonly subject: Subject,
    propertyName?: string,
  ) {
    this.writer = new MessageWriter(subject.root, propertyName)
  }

  collect(failures: Failure[], scope?: MessageScope): Issue[] {
    const issues = failures.flatMap((failure) =>
      cached(this.known, failure, () =>
        failure.kind === 'schema'
          ? this.fromSchema(failure, scope)
          : failure.kind === 'union'
            ? this.fromUnion(failure, scope)
            : this.fromKeyword(failure, scope),
      ),
    )
    return failures.length > 1 ? [...new Set(issues)] : issues
  }

  private fromSchema(failure: SchemaFailure, around?: MessageScope): Issue[] {
    const scope = openScope(failure, around)
    const issues = this.collect(failure.failures, scope ?? around)
    return scope ? this.writer.closeScope(scope, issues) : issues
  }

  private fromUnion(failure: UnionFailure, scope?: MessageScope): Issue[] {
    const issues = unionIssues(this.subject, failure, (index) => {
      const branch = failure.failureOf(index)
      return branch ? this.collect([branch], scope) : []
    })
    return this.summarize(failure, failure.union.keyword, issues, scope)
  }

  private fromKeyword(failure: KeywordFailure, scope?: MessageScope): Issue[] {
    const { keyword, params, causes, path } = failure
    const isQuestion = keyword === 'contains' || keyword === 'propertyNames'
    if (causes && !isQuestion && keyword !== 'oneOf') {
      const issues = this.collect(causes, scope)
      // A text in a macro's expansion is the keyword's own, so the schema's may replace it. Copies count as unwritten.
      const open = this.subject.isOwnKeyword(keyword)
        ? issues.map((issue) => ({ ...issue }))
        : issues
      return this.summarize(failure, keyword, open, scope)
    }
    const issue = keywordIssue(this.subject, failure)
    const text = keywordText(scope, failure, keyword, params)
    const inner = isQuestion ? this.innerText(failure, issue) : undefined
    if (inner !== undefined) return [this.writer.adopt(issue, inner, path)]
    return [text === undefined ? issue : this.writer.write(issue, text, path)]
  }

  /** A keyword that holds schemas is told by their issues, unless it has a text of its own. */
  private summarize(
    failure: KeywordFailure | UnionFailure,
    keyword: string,
    issues: Issue[],
    scope?: MessageScope,
  ): Issue[] {
    const { path } = failure
    const text = keywordText(scope, failure, keyword)
    return text === undefined
      ? issues
      : this.writer.sayAt(path, issues, text, path, keyword)
  }

  /** What fails inside `contains` or `propertyNames` is no error of its own, but an `errorMessage` there says what is wanted. */
  private innerText(
    { keyword, schema, path, causes = [] }: KeywordFailure,
    { params }: Issue,
  ): string | undefined {
    if (params.isTooMany) return
    const inner = new Collector(
      this.subject,
      params.propertyName as string | undefined,
    )
    const written = inner
      .collect(causes.slice(0, MAX_CAUSES))
      .find((issue) => inner.writer.isWritten(issue))
    if (written || keyword !== 'contains' || !schema.contains)
      return written?.text
    // An empty list has no item to fail.
    const general = generalText(schema.contains)
    return general && inner.writer.fill(general, path)
  }
}

export function collectIssues(failure: Failure, subject: Subject): Issue[] {
  const issues = mostUseful(new Collector(subject).collect([failure]), subject)
  return issues.length ? issues : [{ path: '', keyword: 'not', params: {} }]
}
