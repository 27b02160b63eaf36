import { CONTENDERS } from './contenders.js'
import { FIGURES, SCALING } from './figures.js'

const PEERS = ['floor', 'rjsf', 'jsonforms']

const comparedRows = FIGURES.flatMap(({ targets, ...figure }) =>
  Object.keys(targets).map((workload) => ({
    peers: PEERS,
    ...figure,
    workload,
    targets: targets[workload],
  })),
)

const scalingRows = Object.keys(SCALING.labels).flatMap((reading) =>
  SCALING.workloads.map((workload) => ({
    name: SCALING.name,
    reading,
    subject: 'ours',
    peers: [],
    workload,
  })),
)

/** One row for each figure on each of its workloads. */
export const ROWS = [...comparedRows, ...scalingRows]

export const selectRows = ({ figure, only }) =>
  ROWS.filter((row) => figure.includes(row.name) && only.includes(row.workload))

/** One job for each contender on each workload, with the readings that `rows` need of it. */
export function planJobs(rows, libs) {
  const workloads = [...new Set(rows.map((row) => row.workload))]
  const contenders = CONTENDERS.filter(({ app }) => libs.includes(app))
  return workloads.flatMap((workload) =>
    contenders.flatMap((contender) => {
      const wanted = rows
        .filter((row) => row.workload === workload)
        .filter((row) => [row.subject, ...row.peers].includes(contender.name))
        .map((row) => row.reading)
      return wanted.length
        ? { workload, contender, wanted: new Set(wanted) }
        : []
    }),
  )
}
