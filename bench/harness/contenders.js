// A page is stopped after `capSeconds`. Slow work still gets `leastSamples`.
const usual = { options: {}, capSeconds: 90, leastSamples: 3 }

const LIBRARIES = [
  {
    ...usual,
    name: 'ours',
    label: 'ours',
    app: 'ours',
  },
  {
    ...usual,
    name: 'eager',
    label: 'ours, `lazy: false`',
    app: 'ours',
    options: { lazy: false },
  },
  {
    ...usual,
    name: 'config',
    label: 'ours, `mode="config"`',
    app: 'ours',
    options: { mode: 'config' },
  },
  {
    ...usual,
    name: 'lite',
    label: 'ours, `./lite`',
    app: 'ours',
    entry: 'lite',
    main: './lite',
  },
  {
    ...usual,
    name: 'themed',
    label: 'ours, Vuetify theme',
    app: 'ours',
    entry: 'oursVuetify',
    options: { lazy: false },
    importsCss: true,
  },
  {
    ...usual,
    name: 'vuetify',
    label: 'hand-written Vuetify',
    app: 'vuetify',
    importsCss: true,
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

export const CONTENDERS = LIBRARIES.map((one) => ({
  ...one,
  bundle: one.entry ?? one.app,
}))

export const twinName = (name) => `other ${name}`

/** The same app and props, on the build of the checkout that `--against` names. */
export const twinOf = (contender) => ({
  ...contender,
  name: twinName(contender.name),
  label: `${contender.label} (other checkout)`,
  bundle: `other-${contender.bundle}`,
  isTwin: true,
})
