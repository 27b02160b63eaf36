export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)

/** The least of the numbers that `percent` of them do not exceed. */
export const percentile = (numbers, percent) =>
  numbers.toSorted((a, b) => a - b)[
    Math.ceil((numbers.length * percent) / 100) - 1
  ]

export function median(numbers) {
  if (numbers.length === 0) return undefined
  const sorted = numbers.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2
}
