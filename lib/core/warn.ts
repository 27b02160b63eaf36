declare const process: { env: { NODE_ENV?: string } }

function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++)
      next.push(
        Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])),
      )
    row = next
  }
  return row[b.length]
}

/** In development, points out a name that is not known, with the nearest one that is. */
export function warnUnknown(
  what: string,
  name: string,
  known: readonly string[],
): void {
  if (process.env.NODE_ENV === 'production') return
  const away = (other: string): number =>
    distance(name.slice(0, 50).toLowerCase(), other.toLowerCase())
  const [nearest] = known.toSorted((a, b) => away(a) - away(b))
  const hint = nearest ? ` Did you mean "${nearest}"?` : ''
  console.warn(`[vue3-json-schema-form] Unknown ${what} "${name}".${hint}`)
}

/** A plain `Error` or a string is how an app's check says that it failed. Anything else, such as a `TypeError`, is a bug. */
export function logUnexpected(thrown: unknown): void {
  const isDeliberate =
    typeof thrown === 'string' ||
    (thrown instanceof Error && thrown.constructor === Error)
  if (!isDeliberate) console.error(thrown)
}

const ignored = new Set<string>()
let unsaid: string[] = []

/** In development, names in one warning all that is left out in one go. Each is named once. */
export function warnIgnored(name: string): void {
  if (process.env.NODE_ENV === 'production' || ignored.has(name)) return
  ignored.add(name)
  if (unsaid.push(name) > 1) return
  queueMicrotask(() => {
    console.warn(
      `[vue3-json-schema-form] These hints have no meaning here, or are not safe, and are ignored: ${unsaid.join(', ')}.`,
    )
    unsaid = []
  })
}
