import type { Signal } from '../../../utils/Signal'
import type { FieldPart, ResetCause } from './FieldPart'

/** Whether and where a field is drawn, and which of its children are. */
export class Drawing implements FieldPart {
  private reached = false
  private opened = false
  private openPage?: string
  private placements = 0
  private placementsWithControl = 0
  private shown?: Set<string>
  private collapsed?: boolean
  private content?: 'picker' | 'json'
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

  /** `undefined` until the user or the form has folded or unfolded it. */
  get isCollapsed(): boolean | undefined {
    return this.collapsed
  }

  /** Its picker of keys is open. */
  get isPicking(): boolean {
    return this.content === 'picker'
  }

  /** It shows its JSON text in place of its fields. */
  get isRaw(): boolean {
    return this.content === 'json'
  }

  /** Keys that are drawn though they would not be: undeclared ones that are errors, and unset ones that were asked for. */
  get shownKeys(): ReadonlySet<string> | undefined {
    return this.shown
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

  setCollapsed(isCollapsed: boolean): void {
    if (isCollapsed === this.collapsed) return
    this.collapsed = isCollapsed
    this.signal.notify()
  }

  setPicking(isOn: boolean): void {
    if (isOn || this.isPicking) this.setContent(isOn ? 'picker' : undefined)
  }

  setRaw(isOn: boolean): void {
    if (isOn || this.isRaw) this.setContent(isOn ? 'json' : undefined)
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

  showKey(key: string): void {
    ;(this.shown ??= new Set()).add(key)
  }

  hideKey(key: string): void {
    this.shown?.delete(key)
  }

  /**
   * On the page a key keeps its place, though JavaScript puts those that look like numbers first.
   * A new one goes before the key that follows it in `keys`, as when undo brings it back.
   */
  orderEntries(keys: ReadonlySet<string>): readonly string[] {
    const known = new Set(this.order?.filter((key) => keys.has(key)))
    const before = new Map<string, string[]>()
    let fresh: string[] = []
    for (const key of keys)
      if (!known.has(key)) fresh.push(key)
      else if (fresh.length) {
        before.set(key, fresh)
        fresh = []
      }
    return (this.order = [...known]
      .flatMap((key) => [...(before.get(key) ?? []), key])
      .concat(fresh))
  }

  renameEntry(from: string, to: string): void {
    this.order = this.order?.map((key) => (key === from ? to : key))
    if (this.shown?.has(from)) this.shown.add(to)
  }

  reset(cause: ResetCause): void {
    if (cause === 'lateCopy') return
    this.opened = false
    this.shown = this.order = undefined
    this.setPicking(false)
    if (cause === 'removal') this.setRaw(false)
    if (cause === 'formReset') this.turnTo(undefined)
  }

  private setContent(content: Drawing['content']): void {
    this.content = content
    if (content) this.collapsed = false
    this.signal.notify()
  }
}
