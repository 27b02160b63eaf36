import { CONTENDERS, twinOf } from './contenders.js'
import { largestOf } from './documents.js'
import {
  DOCUMENTS,
  FIGURES,
  LARGEST,
  RELATIVE,
  SERVER,
  VUETIFY,
} from './figures.js'

const PEERS = ['floor', 'rjsf', 'jsonforms']
/** These are slow to take, need a page of their own, and do not vary with the machine's load. */
const MEMORY = ['heap', 'growth']

const comparedRows = FIGURES.flatMap(({ targets, ...figure }) =>
  Object.keys(targets).map((workload) => ({
    table: 'compared',
    peers: PEERS,
    ...figure,
    workload,
    targets: targets[workload],
  })),
)

/** One row for each figure on each of its workloads. */
export const ROWS = [
  ...comparedRows,
  ...VUETIFY.map((row) => ({ table: 'kit', peers: ['vuetify'], ...row })),
  ...RELATIVE.map((row) => ({ table: 'relative', peers: [], ...row })),
  ...DOCUMENTS.map((row) => ({ table: 'documents', peers: ['rjsf'], ...row })),
  { table: 'server', ...SERVER },
]

const needsFolder = ({ table, workload }) =>
  table === 'documents' || workload === LARGEST

export const selectRows = ({ figure, only, documents }) =>
  ROWS.filter(
    (row) =>
      figure.includes(row.name) &&
      only.includes(row.workload) &&
      (documents || !needsFolder(row)),
  )

/** The pages that a row is read from: a made-up form, or real documents. */
export function pagesOf(row, documents) {
  const { table, workload, reading, base } = row
  if (table === 'server') return []
  if (table === 'documents')
    return documents.map((document) => ({
      workload: `${workload}/${document.name}`,
      reading,
      document,
      isOneOfMany: true,
    }))
  const document = workload === LARGEST ? largestOf(documents) : undefined
  const page = { workload, reading, document }
  return base ? [page, { ...page, ...base }] : [page]
}

/** One job for each contender on each workload, with the readings that `rows` need of it. */
export function planJobs(rows, { libs, documents, against }) {
  const jobs = new Map()
  for (const row of rows)
    for (const { reading, isOneOfMany, ...page } of pagesOf(row, documents)) {
      const contenders = CONTENDERS.filter(
        ({ name, app }) =>
          libs.includes(app) && [row.subject, ...row.peers].includes(name),
      ).flatMap((one) =>
        against && one.name === row.subject && !one.entry
          ? [one, twinOf(one)]
          : one,
      )
      const isMemory = MEMORY.includes(reading)
      for (const contender of contenders) {
        const key = [page.workload, contender.name, isMemory].join()
        if (!jobs.has(key))
          jobs.set(key, {
            ...page,
            contender,
            wanted: new Set(),
            needsOneSample: isMemory || isOneOfMany,
          })
        jobs.get(key).wanted.add(reading)
      }
    }
  // The contenders of one workload take their turns one after another.
  const workloads = [...new Set([...jobs.values()].map((job) => job.workload))]
  return workloads.flatMap((workload) =>
    [...jobs.values()].filter((job) => job.workload === workload),
  )
}
