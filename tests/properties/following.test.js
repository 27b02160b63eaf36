import fc from 'fast-check'
import { copy, is } from '../support/schemas'
import { holds, open, pathOf, perform, gestures, usable } from './driver'

const SWITCHES = { p: ['p0', 'p1', 'p2'], q: ['q0', 'q1'] }
const LETTERS = ['w', 'x', 'y', 'z']

const choices = fc.subarray(LETTERS, { minLength: 1 })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const text = maybe(fc.constantFrom(...LETTERS)).map((preset) => ({
  type: 'string',
  default: preset,
}))
const field = fc.oneof(
  text,
  fc.tuple(choices, fc.boolean()).map(([values, isPreset]) => ({
    enum: values,
    default: isPreset ? values[0] : undefined,
  })),
  choices.map((values) => ({ type: 'array', items: { enum: values } })),
  maybe(fc.nat(3)).map((preset) => ({ type: 'integer', default: preset })),
  text.map((inner) => ({ type: 'object', default: {}, properties: { inner } })),
  fc.constantFrom(
    { type: 'boolean' },
    { type: ['string', 'null'] },
    { type: 'array', items: { type: 'string' } },
    { const: 'x', readOnly: true },
    { type: 'integer', readOnly: true },
  ),
)

/** The fields that one value of a switch brings. `note` is in every one, so it can be typed in at any time. */
const outcome = (name) =>
  fc
    .tuple(text, maybe(field), maybe(field), fc.subarray(['a', 'b']))
    .map(([note, a, b, required]) => ({
      properties: { [`${name}note`]: note, [`${name}a`]: a, [`${name}b`]: b },
      required: required
        .filter((key) => ({ a, b })[key])
        .map((key) => name + key),
    }))

const tagged = (name, value, { properties, required }) => ({
  properties: { [name]: { const: value }, ...properties },
  required,
})

/** The three ways to write "these fields, for that value". */
const FORMS = [
  (name, cases) => ({
    allOf: cases.map(([value, then]) => ({ if: is(name, value), then })),
  }),
  (name, cases) => ({
    dependencies: {
      [name]: {
        oneOf: cases.map(([value, then]) => tagged(name, value, then)),
      },
    },
  }),
  (name, cases) => ({
    oneOf: cases.map(([value, then]) => tagged(name, value, then)),
  }),
]

const switched = (name) =>
  fc
    .tuple(
      fc.constantFrom(...FORMS),
      ...SWITCHES[name].map(() => outcome(name)),
    )
    .map(([write, ...outcomes]) =>
      write(
        name,
        outcomes.map((then, index) => [SWITCHES[name][index], then]),
      ),
    )

const schemas = fc.tuple(switched('p'), switched('q')).map((allOf) =>
  copy({
    type: 'object',
    properties: {
      p: { enum: SWITCHES.p, default: 'p0' },
      q: { enum: SWITCHES.q, default: 'q0' },
    },
    required: ['p', 'q'],
    allOf,
  }),
)
const turns = fc.array(fc.constantFrom(...SWITCHES.p, ...SWITCHES.q), {
  maxLength: 4,
})
const turn = (form, value) => form.choose(`/${value[0]}`, value)
const withoutChooser = (form) =>
  usable(form, ':is(input,select,textarea):not([data-role])')

test('the value depends on what the user chose and typed, and not on the order', () =>
  holds(
    schemas,
    turns,
    turns,
    fc.constantFrom(...SWITCHES.p),
    fc.constantFrom(...SWITCHES.q),
    async (schema, before, after, p, q) => {
      const direct = await open({ schema, value: {} })
      for (const value of [p, q]) await turn(direct, value)
      await direct.fill('/pnote', 'typed')

      const roundabout = await open({ schema, value: {} })
      for (const value of before) await turn(roundabout, value)
      await roundabout.fill('/pnote', 'typed')
      for (const value of [...after, q, p]) await turn(roundabout, value)
      expect(roundabout.value).toEqual(direct.value)
    },
  ))

test('an edit leaves no field holding a choice that it does not offer', () =>
  holds(schemas, gestures, turns, async (schema, moves, values) => {
    const form = await open({ schema, value: {} })
    for (const [index, move] of moves.entries()) {
      await perform(form, move)
      if (values[index]) await turn(form, values[index])
    }
    const { errors } = await form.validate()
    expect(
      errors.filter(({ keyword }) => /^(enum|const)$/.test(keyword)),
    ).toEqual([])
  }))

test('every error is one that the user can mend on the page', () =>
  holds(schemas, gestures, turns, async (schema, moves, values) => {
    const form = await open({ schema, value: {} })
    for (const move of moves) await perform(form, move)
    for (const value of values) await turn(form, value)
    for (let tries = 0; tries < 12; tries++) {
      const [error] = (await form.validate()).errors
      if (!error) break
      const control = withoutChooser(form).find(
        (one) =>
          `${pathOf(one)}/`.startsWith(`${error.path}/`) && !one.readOnly,
      )
      if (!control) await form.press(error.path, 'add')
      else if (control.tagName === 'SELECT')
        await form.choose(pathOf(control), [...control.options].at(-1).text)
      else if (control.type === 'checkbox') control.click()
      else await form.fill(pathOf(control), '1')
    }
    expect(await form.problems()).toEqual([])
  }))
