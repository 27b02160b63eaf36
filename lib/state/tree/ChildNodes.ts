import { isContainer, type Key } from '../../core/json'

const NO_MOVES: ReadonlyMap<number, number> = new Map()

/** The nodes of one field's children that have been made so far. A node moves with its row or entry, and so does its state. */
export class ChildNodes<Node extends { key: Key; value: unknown }> {
  private entries?: Map<string, Node>
  /** Sparse: a row gets its node when something first asks for it. */
  private rows?: (Node | undefined)[]

  constructor(private readonly rekey: (node: Node, key: Key) => void) {}

  get(key: Key): Node | undefined {
    return typeof key === 'number' ? this.rows?.[key] : this.entries?.get(key)
  }

  set(key: Key, node: Node): Node {
    this.rekey(node, key)
    if (typeof key === 'number') (this.rows ??= [])[key] = node
    else (this.entries ??= new Map()).set(key, node)
    return node
  }

  delete(key: string): void {
    this.entries?.delete(key)
  }

  /** Rows come in their order. */
  forEach(visit: (node: Node) => void): void {
    this.entries?.forEach((node) => visit(node))
    // `forEach` would look at every index of a long list, for the few rows that have a node.
    if (this.rows)
      for (const row of Object.values(this.rows)) if (row) visit(row)
  }

  spliceRows(
    start: number,
    count: number,
    ...nodes: (Node | undefined)[]
  ): void {
    const rows = (this.rows ??= [])
    rows.length = Math.max(rows.length, start)
    rows.splice(start, count, ...nodes)
    for (let index = start; index < rows.length; index++)
      if (rows[index]) this.rekey(rows[index]!, index)
  }

  /** When the app reorders a list, each node follows its object. Other rows stay at their index. Returns the moves. */
  matchRows(
    length: number,
    itemAt: (index: number) => unknown,
  ): ReadonlyMap<number, number> {
    const { rows } = this
    if (!rows) return NO_MOVES
    const displaced = new Map<unknown, Node>()
    rows.forEach((row, index) => {
      if (row && isContainer(row.value) && row.value !== itemAt(index))
        displaced.set(row.value, row)
    })
    const arrived = new Map<Node, number>()
    for (let index = 0; displaced.size && index < length; index++) {
      const row = displaced.get(itemAt(index))
      if (row) arrived.set(row, index)
    }
    const moves = new Map(
      Array.from(arrived, ([row, index]) => [row.key as number, index]),
    )
    for (const from of moves.keys()) rows[from] = undefined
    for (const [row, index] of arrived) this.set(index, row)
    rows.length = Math.min(rows.length, length)
    return moves
  }
}
