import { CONTENDERS } from './contenders.js'
import { SCALING } from './figures.js'
import {
  formatRatio,
  formatReading,
  formatVerdict,
  markdownTable,
  NONE,
} from './format.js'
import { median } from './statistics.js'
import { verdict } from './targets.js'

const resultOf = (results, workload, name) =>
  results.find((r) => r.workload === workload && r.contender.name === name)

const medianOf = (result, reading) =>
  median(result?.samples.flatMap((sample) => sample[reading] ?? []) ?? [])

function cell(result, reading) {
  const value = medianOf(result, reading)
  if (value === undefined && result?.fault)
    return result.capped ? 'capped' : 'failed'
  return formatReading(reading, value)
}

function comparisonRow(
  { label, workload, reading, subject, targets },
  results,
) {
  const columns = [subject, 'floor', 'rjsf', 'jsonforms'].map((name) =>
    resultOf(results, workload, name),
  )
  const [ours, floor, rjsf] = columns.map((result) => medianOf(result, reading))
  const verdicts = targets.map((target) =>
    verdict(target, { subject: ours, floor, rjsf }),
  )
  return [
    label,
    workload,
    ...columns.map((result) => cell(result, reading)),
    formatRatio(ours / floor),
    formatRatio(rjsf / ours),
    targets.map(({ text }) => text).join(', ') || NONE,
    verdicts.map(formatVerdict).join(', ') || NONE,
  ]
}

const comparisonTable = (rows, results) =>
  markdownTable(
    [
      'figure',
      'workload',
      'ours',
      'floor',
      'RJSF',
      'JSON Forms',
      'ours ÷ floor',
      'RJSF ÷ ours',
      'target',
      'holds',
    ],
    rows.map((row) => comparisonRow(row, results)),
  )

function scalingTable(results) {
  const columns = SCALING.workloads.map((workload) =>
    resultOf(results, workload, 'ours'),
  )
  const rows = Object.entries(SCALING.labels).map(([reading, label]) => {
    const [short, long] = columns.map((result) => medianOf(result, reading))
    const ratio = long / short
    return [
      label,
      ...columns.map((result) => cell(result, reading)),
      formatRatio(ratio),
      `≤ ${SCALING.limit}×`,
      formatVerdict(Number.isNaN(ratio) ? undefined : ratio <= SCALING.limit),
    ]
  })
  return markdownTable(
    ['scaling', ...SCALING.workloads, 'ratio', 'target', 'holds'],
    rows,
  )
}

function samplesTable(results) {
  const workloads = [...new Set(results.map(({ workload }) => workload))]
  const count = (workload, { name }) =>
    String(resultOf(results, workload, name)?.samples.length ?? NONE)
  return markdownTable(
    ['samples', ...CONTENDERS.map(({ label }) => label)],
    workloads.map((workload) => [
      workload,
      ...CONTENDERS.map((contender) => count(workload, contender)),
    ]),
  )
}

const faultList = (results) =>
  results
    .filter(({ fault }) => fault)
    .map(
      ({ contender, workload, fault }) =>
        `- ${contender.label} on ${workload}: ${fault}`,
    )
    .join('\n')

export function report(rows, results) {
  const compared = rows.filter(({ name }) => name !== SCALING.name)
  return [
    compared.length > 0 && comparisonTable(compared, results),
    compared.length < rows.length && scalingTable(results),
    samplesTable(results),
    faultList(results),
  ]
    .filter(Boolean)
    .join('\n\n')
}
