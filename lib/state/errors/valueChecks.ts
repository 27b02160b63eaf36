import { sameLiteral } from '../../core/json'
import { runCustomValidate } from '../../core/validation/customValidate'
import { isRefused } from '../../core/values/inspect'
import type { Form } from '../Form'
import { labelOf, nodeAt } from '../tree/paths'
import { locate, type Finding } from './finding'
import type { Pending } from './PendingWork'

/** The checks of the whole value, Ajv's and `customValidate`. Each runs at most once per change. */
export class ValueChecks {
  private schemaFindings?: Finding[]
  private appFindings: Finding[] = []
  private appRevision = -1
  private endAppCheck?: () => void

  constructor(
    private readonly form: Form,
    private readonly pending: Pending,
    private readonly onResult: () => void,
  ) {}

  /** The value, the schema or a chosen branch has changed. */
  outdate(): void {
    this.schemaFindings = undefined
  }

  /** An inline check is new on every render. A slow one is only repeated if its code differs. */
  swapped(check: unknown, before: unknown): void {
    if (this.endAppCheck && sameLiteral(check, before)) return
    this.appRevision = -1
    this.onResult()
  }

  /** What needs no check to be known: a refused value, or faults in the schema. */
  standing(): Finding[] {
    const { root, model, store } = this.form
    const condition = store.status.value
    return locate(
      root,
      isRefused(condition)
        ? [{ path: '', keyword: condition, params: {} }]
        : model.faults,
    )
  }

  findings(): Finding[] {
    const { root, model, store } = this.form
    if (isRefused(store.status.value)) return []
    this.schemaFindings ??= locate(
      root,
      model.check(
        store.plain,
        {
          shapeAt: (path) => nodeAt(root, path).shape,
          labelAt: (path) => labelOf(nodeAt(root, path)),
        },
        store.passedRows,
      ),
    )
    if (this.appRevision !== store.revision) this.askApp()
    return [...this.schemaFindings, ...this.appFindings]
  }

  private askApp(): void {
    const { root, store, props } = this.form
    const revision = (this.appRevision = store.revision)
    const endEarlier = this.endAppCheck
    const data =
      store.root === undefined && root.view.kind === 'object' ? {} : store.plain
    const result = props.customValidate
      ? runCustomValidate(props.customValidate, data)
      : []
    this.endAppCheck = undefined
    if (Array.isArray(result)) this.appFindings = locate(root, result)
    else {
      const end = (this.endAppCheck = this.pending.start())
      void result.then((issues) => {
        if (revision === store.revision && end === this.endAppCheck)
          this.appFindings = locate(root, issues)
        this.onResult()
        end()
      })
    }
    endEarlier?.()
  }
}
