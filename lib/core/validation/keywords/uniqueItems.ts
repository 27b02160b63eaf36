import { isContainer, keysOf, own } from '../../json'

function canonical(value: unknown): string {
  if (!isContainer(value)) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  const members = keysOf(value)
    .sort()
    .map((key) => JSON.stringify(key) + canonical(own(value, key)))
  return `{${members}}`
}

/** In one pass, where Ajv compares every pair and throws on items with their own `valueOf`. */
export function findDuplicate(
  items: unknown[],
): { i: number; j: number } | undefined {
  const seen = new Map<string, number>()
  for (const [i, item] of items.entries()) {
    const text = canonical(item)
    const j = seen.get(text)
    if (j !== undefined) return { i, j }
    seen.set(text, i)
  }
}
