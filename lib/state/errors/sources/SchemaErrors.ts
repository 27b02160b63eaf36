import type { Container } from '../../../core/json'
import type { PassedRows } from '../../../core/validation/Validator'
import type { FieldNode } from '../../tree/FieldNode'
import { labelOf, nodeAt } from '../../tree/paths'
import { locate, type ErrorSource, type Finding } from '../ErrorSource'

/** What the validator finds, and faults in the schema itself. It checks at most once per change. */
export class SchemaErrors implements ErrorSource {
  private found?: Finding[]
  /** Spares a keystroke the other rows' checks. */
  private passedRows: PassedRows = new WeakMap()

  constructor(private readonly root: FieldNode) {}

  /** The schema or a chosen branch has changed, or these objects and lists of the value. */
  outdate(changed: Iterable<unknown> = []): void {
    this.found = undefined
    for (const container of changed)
      this.passedRows.delete(container as Container)
  }

  /** Anything in the value may have changed. */
  outdateAll(): void {
    this.found = undefined
    this.passedRows = new WeakMap()
  }

  findings(isValidating: boolean): Finding[] {
    const { root } = this
    const { schema, store } = root.env
    if (store.isRefused)
      return locate(root, [
        { path: '', keyword: store.status.value, params: {} },
      ])
    return locate(root, schema.faults).concat(
      isValidating ? (this.found ??= this.check()) : [],
    )
  }

  /** The keys of each "fill in one of these" that stands at an object. */
  unansweredKeys(node: FieldNode): string[][] {
    return this.findings(true).flatMap(({ node: at, issue: { params } }) =>
      at === node && Array.isArray(params.missing) ? [params.missing] : [],
    )
  }

  private check(): Finding[] {
    const { root } = this
    const { schema, store } = root.env
    const lookup = {
      shapeAt: (path: string) => nodeAt(root, path).shape,
      labelAt: (path: string) => labelOf(nodeAt(root, path)),
    }
    return locate(root, schema.check(store.plain, lookup, this.passedRows))
  }
}
