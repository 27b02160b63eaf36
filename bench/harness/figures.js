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
      'flat-50': [fasterThanRjsf(1.5)],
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
    targets: { 'rows-500': [fasterThanRjsf(10)], 'rows-12': [] },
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
    targets: { 'flat-50': [atMostKilobytes(85)] },
  },
]

/** Ours alone, on a list and on one ten times as long. */
export const SCALING = {
  name: 'scaling',
  workloads: ['rows-5000', 'rows-50000'],
  limit: 10,
  labels: {
    mount: 'open',
    keystroke: 'edit',
    addRow: 'add a row',
    validate: 'validate',
    longestTask: 'longest task',
    heap: 'heap',
  },
}
