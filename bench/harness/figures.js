import {
  atMostKilobytes,
  fasterThanRjsf,
  underRjsf,
  withinFloor,
} from './targets.js'

const SMALL = ['flat-50', 'conditional-200']
const LARGE = ['flat-1000', 'rows-500', 'flat-5000']
const each = (workloads, ...targets) =>
  Object.fromEntries(workloads.map((workload) => [workload, targets]))

/**
 * `name` is what `--figure` selects, `reading` what a page yields, and `subject` the
 * contender that is judged. `targets` names the workloads that the figure is taken on.
 */
export const FIGURES = [
  {
    name: 'first-paint',
    label: 'first paint',
    reading: 'firstPaint',
    subject: 'ours',
    targets: {
      'flat-50': [withinFloor(1.6), fasterThanRjsf(1.5)],
      'conditional-200': [fasterThanRjsf(2)],
      'flat-1000': [fasterThanRjsf(6)],
      'rows-500': [fasterThanRjsf(15)],
      'flat-5000': [fasterThanRjsf(20)],
      'blank-1000': [],
    },
  },
  {
    name: 'mount',
    label: 'mount, `lazy: false`',
    reading: 'mount',
    subject: 'eager',
    targets: {
      'flat-1000': [withinFloor(2)],
      'rows-500': [withinFloor(2.5)],
      'flat-5000': [withinFloor(2)],
    },
  },
  {
    name: 'mount',
    label: 'mount until painted, `lazy: false`',
    reading: 'firstPaint',
    subject: 'eager',
    targets: each(LARGE),
  },
  {
    name: 'keystroke',
    label: 'keystroke',
    reading: 'keystroke',
    subject: 'ours',
    targets: {
      ...each(SMALL, withinFloor(2)),
      'flat-1000': [withinFloor(2), fasterThanRjsf(10)],
      'rows-500': [withinFloor(2.5), fasterThanRjsf(10)],
      'flat-5000': [withinFloor(2), fasterThanRjsf(10)],
      'blank-1000': [],
    },
  },
  {
    name: 'keystroke-eager',
    label: 'keystroke, `lazy: false`',
    reading: 'keystroke',
    subject: 'eager',
    targets: each(LARGE),
  },
  {
    name: 'add-row',
    label: 'add a row',
    reading: 'addRow',
    subject: 'ours',
    // The short list shows what one row costs the browser, whoever draws it.
    targets: { 'rows-500': [withinFloor(1)], 'rows-12': [] },
  },
  {
    name: 'longest-task',
    label: 'longest task to first error',
    reading: 'longestTask',
    subject: 'ours',
    targets: { ...each(LARGE, underRjsf(0.5)), 'blank-1000': [] },
  },
  {
    name: 'heap',
    label: 'heap, `lazy: false`',
    reading: 'heap',
    subject: 'eager',
    targets: each([...SMALL, ...LARGE], underRjsf(1)),
  },
  {
    name: 'heap-growth',
    label: 'heap growth over 100 mounts',
    reading: 'growth',
    subject: 'eager',
    peers: ['floor', 'rjsf'],
    // The JIT's own code never quite stops growing; a form kept per mount is far more.
    targets: { 'fresh-50': [atMostKilobytes(500)] },
  },
  {
    name: 'size',
    label: 'loaded up front, min+gzip',
    reading: 'size',
    subject: 'ours',
    targets: { 'flat-50': [atMostKilobytes(116)] },
  },
  {
    name: 'size',
    label: 'the same, `./lite` with its CSS',
    reading: 'size',
    subject: 'lite',
    targets: { 'flat-50': [atMostKilobytes(80)] },
  },
]

/** Ours with the Vuetify theme and every field drawn, against a hand-written Vuetify form. */
export const VUETIFY = ['mount', 'keystroke'].flatMap((reading) =>
  ['flat-50', 'flat-500'].map((workload) => ({
    name: 'vuetify',
    label: reading,
    reading,
    subject: 'themed',
    workload,
    limit: 1.3,
  })),
)

const SCALED = {
  mount: 'open',
  keystroke: 'edit',
  addRow: 'add a row',
  validate: 'validate',
  longestTask: 'longest task',
  heap: 'heap',
}

const inLongList = (workload, label, limit) => ({
  name: 'long-list',
  label: `keystroke, ${label}`,
  reading: 'keystroke',
  subject: 'ours',
  workload,
  base: { workload: 'rows-50000' },
  limit,
})

/** The workload that is the largest schema of the `--documents` folder. */
export const LARGEST = 'largest'

const inFinder = (reading, label) => ({
  name: 'finder',
  label,
  reading,
  subject: 'config',
  workload: LARGEST,
  base: { reading: 'keystroke' },
  limit: 4,
})

/** Ours alone. `base` is the workload or reading to compare with, and `limit` the most that the ratio may be. */
export const RELATIVE = [
  ...Object.entries(SCALED).map(([reading, label]) => ({
    name: 'scaling',
    label,
    reading,
    subject: 'ours',
    workload: 'rows-50000',
    base: { workload: 'rows-5000' },
    limit: 10,
  })),
  inLongList('unique-50000', '`uniqueItems`', 3),
  inLongList('immutable-50000', '`immutable`', 3),
  inLongList('faulty-50000', 'an error in each row', 3),
  inLongList('submitted-50000', 'all those errors on show'),
  inFinder('search', 'keystroke in the search'),
  inFinder('firstSearch', 'first keystroke in the search'),
  inFinder('picker', 'keystroke in the picker'),
]

const opening = (subject, props, ...times) =>
  [
    ['opened', 'until painted', times.map(fasterThanRjsf)],
    ['openedAndIdle', 'with deferred work', []],
  ].map(([reading, label, targets]) => ({
    name: subject === 'config' ? 'open-config' : 'open',
    label: `${props}, ${label}`,
    reading,
    subject,
    workload: 'documents',
    targets,
  }))

/** On each schema of the `--documents` folder. The targets are for the median and the 95th percentile. */
export const DOCUMENTS = [
  ...opening('ours', 'default props', 2, 5),
  ...opening('config', '`mode="config"`', 3, 8),
]

export const SERVER = {
  name: 'per-call',
  label: '`createValidator`, per call',
  workload: 'flat-20',
  limit: 10,
}
