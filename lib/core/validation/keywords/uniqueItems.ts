import { isContainer, keysOf, own, type Container } from '../../json'
import type { RowMemory } from '../Validator'

function canonical(value: unknown): string {
  if (!isContainer(value)) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  const members = keysOf(value)
    .sort()
    .map((key) => JSON.stringify(key) + canonical(own(value, key)))
  return `{${members}}`
}

function hashOf(item: unknown, rows?: RowMemory): number {
  let hash = rows?.hashes.get(item as Container)
  if (hash !== undefined) return hash
  const text = `${canonical(item)}`
  hash = 0
  for (let at = 0; at < text.length; at++)
    hash = (Math.imul(hash, 1_000_003) + text.charCodeAt(at)) | 0
  // Thirty well-mixed bits, which an engine keeps without allocating.
  hash = Math.imul(hash, 0x9e3779b1) >>> 2
  if (isContainer(item)) rows?.hashes.set(item, hash)
  return hash
}

/** In one pass, where Ajv compares every pair and throws on items with their own `valueOf`. */
export function findDuplicate(
  items: unknown[],
  rows?: RowMemory,
): { i: number; j: number } | undefined {
  const hashes = Array.from(items, (item) => hashOf(item, rows))
  // The first index with each hash. For a long list, a `Map` takes several times as long to fill.
  const table = new Int32Array(2 * items.length + 1).fill(-1)
  /** Only of items that share their hash, so a keystroke writes out no other row. */
  const firstByText = new Map<string, number>()
  for (let i = 0; i < items.length; i++) {
    let slot = hashes[i] % table.length
    while (table[slot] >= 0 && hashes[table[slot]] !== hashes[i])
      slot = (slot + 1) % table.length
    const first = table[slot]
    if (first < 0) {
      table[slot] = i
      continue
    }
    const text = canonical(items[i])
    const j = text === canonical(items[first]) ? first : firstByText.get(text)
    if (j !== undefined) return { i, j }
    firstByText.set(text, i)
  }
}
