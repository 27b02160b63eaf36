import type { Signal } from '../../../utils/Signal'
import type { FieldPart, ResetCause } from './FieldPart'

/** Whether and where a field is drawn, and which of its children are. */
export class Drawing implements FieldPart {
  private reached = false
  private opened = false
  private openPage?: string
  private placements = 0
  private placementsWithControl = 0
  private strays?: Set<string>
  private order?: readonly string[]

  constructor(private readonly signal: Signal) {}

  /** Lazy drawing has reached it. */
  get isReached(): boolean {
    return this.reached
  }

  /** The user has been inside: it shows its fields even when it is absent again. */
  get isOpened(): boolean {
    return this.opened
  }

  /** The name of its open tab or step. */
  get page(): string | undefined {
    return this.openPage
  }

  /** The app draws it somewhere, through a `SchemaField`. */
  get isPlaced(): boolean {
    return this.placements > 0
  }

  /** The app brings its own control for it, so the fields inside are not drawn. */
  get hasOwnControl(): boolean {
    return this.placementsWithControl > 0
  }

  /** Undeclared keys that are drawn because they are errors. */
  get strayKeys(): ReadonlySet<string> | undefined {
    return this.strays
  }

  reach(): void {
    this.reached = true
  }

  open(): void {
    this.opened = true
  }

  turnTo(page: string | undefined): void {
    if (page === this.openPage) return
    this.openPage = page
    this.signal.notify()
  }

  /** Returns the function that ends this placement. */
  place(hasControl: boolean): () => void {
    const count = (step: 1 | -1): void => {
      this.placements += step
      if (hasControl) this.placementsWithControl += step
    }
    count(1)
    return () => count(-1)
  }

  showStrayKey(key: string): void {
    ;(this.strays ??= new Set()).add(key)
  }

  /** JavaScript puts keys that look like numbers first; on the page an entry keeps its place. */
  orderEntries(keys: ReadonlySet<string>): readonly string[] {
    const known = this.order?.filter((key) => keys.has(key)) ?? []
    return (this.order = [...new Set([...known, ...keys])])
  }

  renameEntry(from: string, to: string): void {
    this.order = this.order?.map((key) => (key === from ? to : key))
    if (this.strays?.has(from)) this.strays.add(to)
  }

  reset(cause: ResetCause): void {
    if (cause === 'lateCopy') return
    this.opened = false
    this.strays = this.order = undefined
    if (cause === 'formReset') this.turnTo(undefined)
  }
}
