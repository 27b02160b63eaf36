const BYTE_READINGS = ['heap', 'growth', 'size']
const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })

export const NONE = '–'

export const formatRatio = (ratio) =>
  Number.isFinite(ratio) ? digits.format(ratio) : NONE

export function formatReading(reading, value) {
  if (value === undefined) return NONE
  if (reading === 'call') return `${digits.format(value * 1000)} µs`
  if (!BYTE_READINGS.includes(reading)) return `${digits.format(value)} ms`
  return value < 1e6
    ? `${digits.format(value / 1e3)} kB`
    : `${digits.format(value / 1e6)} MB`
}

export function formatVerdict(holds) {
  if (holds === undefined) return NONE
  return holds ? 'yes' : '**no**'
}

export function markdownTable(head, rows) {
  const widths = head.map((_, i) =>
    Math.max(3, ...[head, ...rows].map((row) => row[i].length)),
  )
  const line = (row) =>
    `| ${row.map((cell, i) => cell.padEnd(widths[i])).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map(line)
    .join('\n')
}
