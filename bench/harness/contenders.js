// A page is stopped after `capSeconds`. Slow work still gets `leastSamples`.
const usual = { options: {}, capSeconds: 90, leastSamples: 3 }

export const CONTENDERS = [
  {
    ...usual,
    name: 'ours',
    label: 'ours',
    app: 'ours',
    options: { lazy: true },
  },
  {
    ...usual,
    name: 'eager',
    label: 'ours, `lazy: false`',
    app: 'ours',
    options: { lazy: false },
  },
  { ...usual, name: 'floor', label: 'floor', app: 'floor' },
  { ...usual, name: 'rjsf', label: 'RJSF', app: 'rjsf' },
  {
    ...usual,
    name: 'jsonforms',
    label: 'JSON Forms',
    app: 'jsonforms',
    capSeconds: 10,
    leastSamples: 1,
  },
]
