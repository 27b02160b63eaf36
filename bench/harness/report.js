import { CONTENDERS, twinName } from './contenders.js'
import { documentsTable } from './documentsReport.js'
import {
  formatRatio,
  formatReading,
  formatVerdict,
  markdownTable,
  NONE,
} from './format.js'
import { cellOf, medianOf } from './results.js'
import { verdict } from './targets.js'

const toOther = (results, row) =>
  formatRatio(
    medianOf(results, row, row.subject) /
      medianOf(results, row, twinName(row.subject)),
  )

function comparisonRow(row, results, { against }) {
  const { label, workload, subject, targets } = row
  const names = [subject, 'floor', 'rjsf', 'jsonforms']
  const [ours, floor, rjsf] = names.map((name) => medianOf(results, row, name))
  const verdicts = targets.map((target) =>
    verdict(target, { subject: ours, floor, rjsf }),
  )
  return [
    label,
    workload,
    ...names.map((name) => cellOf(results, row, name)),
    formatRatio(ours / floor),
    formatRatio(rjsf / ours),
    ...(against ? [toOther(results, row)] : []),
    targets.map(({ text }) => text).join(', ') || NONE,
    verdicts.map(formatVerdict).join(', ') || NONE,
  ]
}

const comparisonTable = (rows, results, options) =>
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
      ...(options.against ? ['ours ÷ other'] : []),
      'target',
      'holds',
    ],
    rows.map((row) => comparisonRow(row, results, options)),
  )

const limitCells = (ratio, limit) => [
  limit ? `≤ ${limit}×` : NONE,
  formatVerdict(limit && !Number.isNaN(ratio) ? ratio <= limit : undefined),
]

function relativeRow(row, results, { against }) {
  const { label, workload, subject, limit } = row
  const base = { ...row, ...row.base }
  const ratio =
    medianOf(results, row, subject) / medianOf(results, base, subject)
  return [
    label,
    workload,
    cellOf(results, row, subject),
    row.base.workload ?? `a plain ${row.base.reading}`,
    cellOf(results, base, subject),
    formatRatio(ratio),
    ...(against ? [toOther(results, row)] : []),
    ...limitCells(ratio, limit),
  ]
}

const relativeTable = (rows, results, options) =>
  markdownTable(
    [
      'ours alone',
      'workload',
      'takes',
      'compared with',
      'which takes',
      'ratio',
      ...(options.against ? ['ours ÷ other'] : []),
      'target',
      'holds',
    ],
    rows.map((row) => relativeRow(row, results, options)),
  )

function kitRow(row, results) {
  const { label, workload, subject, peers, limit } = row
  const names = [subject, ...peers]
  const [ours, byHand] = names.map((name) => medianOf(results, row, name))
  return [
    label,
    workload,
    ...names.map((name) => cellOf(results, row, name)),
    formatRatio(ours / byHand),
    ...limitCells(ours / byHand, limit),
  ]
}

const kitTable = (rows, results) =>
  markdownTable(
    [
      'with Vuetify',
      'workload',
      'ours, `lazy: false`',
      'hand-written',
      'ours ÷ hand-written',
      'target',
      'holds',
    ],
    rows.map((row) => kitRow(row, results)),
  )

export const serverTable = ({ label, workload, limit }, { ours, ajv }) =>
  markdownTable(
    ['in Node', 'workload', 'ours', 'Ajv', 'ours ÷ Ajv', 'target', 'holds'],
    [
      [
        label,
        workload,
        formatReading('call', ours),
        formatReading('call', ajv),
        formatRatio(ours / ajv),
        ...limitCells(ours / ajv, limit),
      ],
    ],
  )

function samplesTable(results) {
  const timed = results.filter(({ needsOneSample }) => !needsOneSample)
  const workloads = [...new Set(timed.map(({ workload }) => workload))]
  const count = (workload, { name }) =>
    timed.find(
      (one) => one.workload === workload && one.contender.name === name,
    )?.samples.length ?? NONE
  if (workloads.length === 0) return undefined
  return markdownTable(
    ['samples', ...CONTENDERS.map(({ label }) => label)],
    workloads.map((workload) => [
      workload,
      ...CONTENDERS.map((contender) => String(count(workload, contender))),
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

const TABLES = {
  compared: comparisonTable,
  kit: kitTable,
  documents: documentsTable,
  relative: relativeTable,
}

export function report(rows, results, options) {
  const tables = Object.entries(TABLES).map(([name, draw]) => {
    const own = rows.filter(({ table }) => table === name)
    return own.length > 0 && draw(own, results, options)
  })
  return [...tables, samplesTable(results), faultList(results)]
    .filter(Boolean)
    .join('\n\n')
}
