import { formatReading } from './format.js'
import { median } from './statistics.js'

/** The job that took one reading of a contender on a workload. */
export const resultOf = (results, { workload, reading }, name) =>
  results.find(
    (one) =>
      one.workload === workload &&
      one.contender.name === name &&
      one.wanted.has(reading),
  )

export const medianOf = (results, row, name) =>
  median(
    resultOf(results, row, name)?.samples.flatMap(
      (sample) => sample[row.reading] ?? [],
    ) ?? [],
  )

export function cellOf(results, row, name) {
  const { fault, capped } = resultOf(results, row, name) ?? {}
  const value = medianOf(results, row, name)
  if (value === undefined && fault) return capped ? 'capped' : 'failed'
  return formatReading(row.reading, value)
}
