import { isContainer } from '../../../core/json'
import type { FieldNode } from '../../tree/FieldNode'
import { labelOf, nodeAt } from '../../tree/paths'
import { locate, type ErrorSource, type Finding } from '../ErrorSource'
import { SkippedRows } from './SkippedRows'

/** What the validator finds, and faults in the schema itself. It checks at most once per change. */
export class SchemaErrors implements ErrorSource {
  private found?: Finding[]
  /** Spares a keystroke the other rows' checks. */
  private skipped = new SkippedRows()

  constructor(private readonly root: FieldNode) {}

  /** A chosen branch has changed, or these objects and lists of the value. */
  outdate(changed: Iterable<unknown> = []): void {
    this.found = undefined
    this.skipped.forget(changed)
  }

  /** The schema, or anything in the value, may have changed. */
  outdateAll(): void {
    this.found = undefined
    this.skipped = new SkippedRows()
  }

  /** The errors at this field are wanted, though its row may have shown none so far. */
  include(node: FieldNode): void {
    if (this.skipped.unmute(node.chain.map(({ value }) => value)))
      this.outdate()
  }

  /** The same for all inside it too. */
  includeAllIn(node: FieldNode): void {
    this.include(node)
    if (isContainer(node.value) && this.skipped.unmute()) this.outdate()
  }

  findings(isValidating: boolean): Finding[] {
    const { root } = this
    const { schema, store } = root.env
    if (!root.env.definition.hasSchema)
      return isValidating
        ? locate(root, [{ path: '', keyword: 'loading', params: {} }])
        : []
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
    this.include(node)
    return this.findings(true).flatMap(({ node: at, issue: { params } }) =>
      at === node && Array.isArray(params.missing) ? [params.missing] : [],
    )
  }

  private check(): Finding[] {
    const { root, skipped } = this
    const { schema, store } = root.env
    const lookup = {
      shapeAt: (path: string) => nodeAt(root, path).shape,
      labelAt: (path: string) => labelOf(nodeAt(root, path)),
    }
    const found = locate(root, schema.check(store.plain, lookup, skipped))
    skipped.muteUnseen(found)
    return found
  }
}
