import { clone, deepEqual, toArray } from '../../../core/json'
import type { FieldNode } from '../../tree/FieldNode'
import { isListed } from '../../tree/children'
import { nodeNamedBy } from '../serverPaths'
import type { FormProps } from '../../props/formProps'
import type { ErrorSource, FieldFilter, Finding } from '../ErrorSource'

interface Standing {
  node: FieldNode
  texts: string[]
  /** The field whose change ends the error, and what it held. */
  watched: FieldNode
  value: unknown
  wasListed: boolean
}

/** The app's `extraErrors`. Each stands until its field is edited. */
export class ServerErrors implements ErrorSource {
  private standing: Standing[] = []
  private given: FormProps['extraErrors']
  private isAwaited = false
  private isLiteral = false

  constructor(private readonly root: FieldNode) {}

  /** After a submit, the same errors again are a new answer, not the old literal drawn again. */
  expectAnswer(): void {
    this.isAwaited = true
  }

  /** A new submit is the way to mend an error that belongs to no field, such as "Server busy". */
  startOver(): void {
    this.expectAnswer()
    this.standing = this.standing.filter(
      ({ node, watched }) =>
        node === watched && (node.parent || node.descriptor.isLeaf),
    )
  }

  receive(errors: FormProps['extraErrors']): void {
    // Equal errors that come unasked are a literal in the app's render function.
    this.isLiteral =
      !!errors &&
      deepEqual(errors, this.given) &&
      (this.isLiteral || !this.isAwaited)
    if (this.isLiteral) return
    this.isAwaited = false
    this.given = errors
    this.standing = Object.entries(errors ?? {}).map(([path, texts]) => {
      const node = nodeNamedBy(this.root, path)
      // No one can edit a field that the schema does not have, so any edit around it counts.
      const isUnknown = (one: FieldNode): boolean =>
        one.descriptor.role === 'entry' && one.value === undefined
      const watched = node.chain.findLast(isUnknown)?.parent ?? node
      return {
        node,
        texts: toArray(texts).filter(Boolean).map(String),
        watched,
        value: clone(watched.value),
        wasListed: isListed(node),
      }
    })
  }

  clear(concerns: FieldFilter): void {
    this.standing = this.standing.filter(({ node }) => !concerns(node))
  }

  findings(): Finding[] {
    this.standing = this.standing.filter(
      ({ node, watched, value, wasListed }) =>
        (wasListed ? isListed(node) : node.isAttached) &&
        deepEqual(value, watched.value),
    )
    return this.standing.flatMap(({ node, texts }) =>
      texts.map((text) => ({
        node,
        isUrgent: true,
        isAdvice: !node.env.props.extraErrorsBlockSubmit,
        issue: { path: '', keyword: 'extraErrors', params: {}, text },
      })),
    )
  }
}
