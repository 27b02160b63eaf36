import { twinName } from './contenders.js'
import {
  formatRatio,
  formatReading,
  formatVerdict,
  markdownTable,
  NONE,
} from './format.js'
import { pagesOf } from './plan.js'
import { medianOf } from './results.js'
import { median, percentile } from './statistics.js'
import { verdict } from './targets.js'

const STATISTICS = {
  median,
  '95th percentile': (times) => percentile(times, 95),
}

/** A document that a library failed on counts for neither, so both figures are of the same documents. */
function timesOf(row, results, documents) {
  const names = [row.subject, 'rjsf', twinName(row.subject)]
  const all = pagesOf(row, documents).map((page) =>
    names.map((name) => medianOf(results, page, name)),
  )
  const ran = names.map((_, i) => all.some((times) => times[i] !== undefined))
  const shared = all.filter((times) =>
    times.every((time, i) => time !== undefined || !ran[i]),
  )
  return names.map((_, i) => (ran[i] ? shared.map((times) => times[i]) : []))
}

function linesOf(row, results, { documents, against }) {
  const times = timesOf(row, results, documents)
  return Object.entries(STATISTICS).map(([statistic, of], index) => {
    const [ours, rjsf, other] = times.map(of)
    const target = row.targets[index]
    return [
      row.label,
      `${statistic} of ${times[0].length}`,
      formatReading(row.reading, ours),
      formatReading(row.reading, rjsf),
      formatRatio(rjsf / ours),
      ...(against ? [formatRatio(ours / other)] : []),
      target?.text ?? NONE,
      formatVerdict(target && verdict(target, { subject: ours, rjsf })),
    ]
  })
}

export const documentsTable = (rows, results, options) =>
  markdownTable(
    [
      'open a document',
      'documents',
      'ours',
      'RJSF',
      'RJSF ÷ ours',
      ...(options.against ? ['ours ÷ other'] : []),
      'target',
      'holds',
    ],
    rows.flatMap((row) => linesOf(row, results, options)),
  )
