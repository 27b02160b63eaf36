import { describe } from '../../core/validation/describe'
import type { FormError } from '../../core/validation/issues'
import { sortByRank } from '../../core/validation/order'
import type { FieldNode } from '../tree/FieldNode'
import { rankOf } from '../tree/paths'
import { listKeysTo } from '../tree/reveal'
import type { ErrorSource, FieldFilter, Finding } from './ErrorSource'
import type { PendingWork } from './PendingWork'
import { CustomValidation } from './sources/CustomValidation'
import { InputProblems } from './sources/InputProblems'
import { RuleChecks } from './sources/RuleChecks'
import { SchemaErrors } from './sources/SchemaErrors'
import { ServerErrors } from './sources/ServerErrors'
import { StandardChecks } from './sources/StandardChecks'
import { SubmitFailure } from './sources/SubmitFailure'

export interface FieldError {
  node: FieldNode
  error: FormError
}

/** Holds the sources of errors, and joins what they find into one list. */
export class ErrorCollector {
  readonly input = new InputProblems()
  readonly schema: SchemaErrors
  readonly standard: StandardChecks
  readonly custom: CustomValidation
  readonly rules: RuleChecks
  readonly server: ServerErrors
  readonly submit: SubmitFailure
  /** In the order in which one field lists their errors. */
  private readonly sources: ErrorSource[]

  /** `onChange`: a source has something new to say, such as a late answer. */
  constructor(root: FieldNode, pending: PendingWork, onChange: () => void) {
    this.sources = [
      (this.schema = new SchemaErrors(root)),
      (this.standard = new StandardChecks(
        root,
        this.schema,
        pending,
        onChange,
      )),
      (this.custom = new CustomValidation(
        root,
        (props) => props.customValidate,
        pending,
        onChange,
      )),
      (this.rules = new RuleChecks(pending, onChange)),
      (this.server = new ServerErrors(root)),
      (this.submit = new SubmitFailure(root)),
    ]
  }

  /** The errors that `accepts` lets through, in words, in the order of the page. */
  collect(
    isValidating: boolean,
    accepts: (finding: Finding) => boolean,
  ): FieldError[] {
    const unreadable = this.input.findings()
    // A field whose text is unreadable holds no value, so all else that is said of it would mislead.
    const isUnreadable = new Set(unreadable.map(({ node }) => node))
    const others = this.sources
      .flatMap((source) => source.findings(isValidating))
      .filter(({ node }) => node.isAttached && !isUnreadable.has(node))
    // A key that is an error gets drawn, so that the user can mend or remove it.
    for (const finding of others)
      if (finding.node.value !== undefined || accepts(finding))
        listKeysTo(finding.node)
    return sortByRank([...unreadable, ...others].filter(accepts), ({ node }) =>
      rankOf(node),
    ).map(inWords)
  }

  clear(concerns: FieldFilter): void {
    for (const source of this.sources) source.clear?.(concerns)
  }
}

export function inWords({ node, issue }: Finding): FieldError {
  const { language, messages, locale } = node.env.language
  return {
    node,
    error: describe(
      { ...issue, path: node.descriptor.path },
      language.value,
      messages.value,
      locale.value,
    ),
  }
}
