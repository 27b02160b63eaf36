/**
 * The columns of the report. A page is stopped after `capSeconds`, and a
 * contender takes no further sample of a workload that has used up `budgetSeconds`.
 */
const fast = { options: {}, capSeconds: 90, budgetSeconds: 15 }

export const CONTENDERS = [
  {
    ...fast,
    name: 'ours',
    label: 'ours',
    app: 'ours',
    options: { lazy: true },
  },
  {
    ...fast,
    name: 'eager',
    label: 'ours, `lazy: false`',
    app: 'ours',
    options: { lazy: false },
  },
  { ...fast, name: 'floor', label: 'floor', app: 'floor' },
  { ...fast, name: 'rjsf', label: 'RJSF', app: 'rjsf', budgetSeconds: 10 },
  {
    ...fast,
    name: 'jsonforms',
    label: 'JSON Forms',
    app: 'jsonforms',
    capSeconds: 15,
    budgetSeconds: 4,
  },
]
