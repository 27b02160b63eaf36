import { ref } from 'vue'
import { openForm, settle } from '../support/openForm'
import { list, object, string } from '../support/schemas'

/** A function whose replies the test releases. It reads `input` at the time of the call. */
function server(input, reply) {
  const waiting = []
  const call = jest.fn((...args) => {
    const asked = input.value
    return new Promise((resolve) => waiting.push(resolve)).then(() =>
      reply(asked, ...args),
    )
  })
  async function answerAll() {
    await settle()
    while (waiting.length) {
      waiting.shift()()
      await settle()
    }
  }
  return { call, answerAll }
}

const schema = object({ a: string })
const hinted = (hints) => ({ properties: { a: hints } })
const choices = (form) => form.all('/a', 'option').map(({ text }) => text)

describe('reactive state that changes during a request', () => {
  test.each([[1], [2], [5]])(
    'asks an options function again (%i changes)',
    async (count) => {
      const region = ref(0)
      const { call, answerAll } = server(region, (asked) => [`town ${asked}`])
      const form = await openForm({
        schema,
        uiSchema: hinted({ options: call }),
        value: {},
      })
      while (region.value < count) {
        region.value++
        await settle()
      }
      await answerAll()
      expect(choices(form).at(-1)).toBe(`town ${count}`)
    },
  )

  test.each([
    [
      'a rule',
      (call) => ({
        uiSchema: hinted({ rules: { asyncValidator: () => call() } }),
      }),
      () => Promise.reject(new Error('Taken')),
    ],
    [
      'customValidate',
      (call) => ({ customValidate: call }),
      (_, errors) => errors.a.addError('Taken'),
    ],
  ])(
    'asks %s again, and the form does not submit on the stale check',
    async (_, propsWith, refuse) => {
      const isStrict = ref(false)
      const { call, answerAll } = server(isStrict, (asked, ...args) =>
        asked ? refuse(...args) : undefined,
      )
      const onSubmit = jest.fn()
      const form = await openForm({
        schema,
        value: { a: 'x' },
        onSubmit,
        ...propsWith(call),
      })
      await form.submit()
      await settle()
      isStrict.value = true
      await answerAll()
      expect([onSubmit.mock.calls, form.errorsAt('/a')]).toEqual([
        [],
        ['Taken'],
      ])
    },
  )

  test('does not loop on a function that counts its own requests', async () => {
    const [running, town] = [ref(0), ref('Oslo')]
    const options = jest.fn(async () => {
      running.value++
      const asked = town.value
      await new Promise((resolve) => setTimeout(resolve))
      running.value--
      return [asked]
    })
    const form = await openForm({
      schema,
      uiSchema: hinted({ options }),
      value: {},
    })
    for (let turns = 0; turns < 10; turns++) await settle()
    expect([options.mock.calls.length, choices(form).at(-1)]).toEqual([
      2,
      'Oslo',
    ])
  })
})

test('customValidate follows reactive state', async () => {
  const banned = ref('x')
  const customValidate = ({ a }, errors) =>
    a === banned.value && errors.a.addError('Banned')
  const form = await openForm({ schema, value: { a: 'x' }, customValidate })
  expect(await form.problems()).toEqual(['/a: Banned'])
  banned.value = 'y'
  await settle()
  expect(form.errorsAt('/a')).toEqual([])
})

test.each([
  ['options', (fail) => ({ uiSchema: hinted({ options: fail }) })],
  [
    'async options',
    (fail) => ({ uiSchema: hinted({ options: async () => fail() }) }),
  ],
  [
    'a validator',
    (fail) => ({ uiSchema: hinted({ rules: { validator: fail } }) }),
  ],
  [
    'an async validator',
    (fail) => ({
      uiSchema: hinted({ rules: { asyncValidator: async () => fail() } }),
    }),
  ],
  ['customValidate', (fail) => ({ customValidate: fail })],
])('a TypeError in %s is logged', async (_, propsWith) => {
  const log = jest.spyOn(console, 'error').mockImplementation(() => {})
  const thrown = new TypeError('no such thing')
  const form = await openForm({
    schema,
    value: { a: 'x' },
    ...propsWith(() => {
      throw thrown
    }),
  })
  await form.validate()
  expect(log).toHaveBeenCalledWith(thrown)
  log.mockRestore()
})

describe('in a rule, the rows of source keep their identity', () => {
  const rows = object({ rows: list(object({ id: string })) })
  const hasTwin = (all, row) =>
    all.some((other) => other !== row && other.id === row.id)

  test.each([
    [
      'among each other',
      {
        rules: {
          validator: (_r, _v, _d, source) =>
            !source.rows.some((row) => hasTwin(source.rows, row)),
        },
      },
    ],
    [
      'against the value',
      {
        items: {
          rules: { validator: (_r, row, _d, source) => !hasTwin(source, row) },
        },
      },
    ],
  ])('%s', async (_, hints) => {
    const form = await openForm({
      schema: rows,
      uiSchema: { properties: { rows: hints } },
      value: { rows: [{ id: 'a' }, { id: 'b' }] },
    })
    expect((await form.validate()).valid).toBe(true)
    await form.type('/rows/1/id', 'a')
    expect((await form.validate()).valid).toBe(false)
  })

  test('when read from another field', async () => {
    const validator = (_r, _v, _d, source) =>
      !source.rows.some((row) => hasTwin(source.rows, row))
    const form = await openForm({
      schema: { properties: { ...rows.properties, a: string } },
      uiSchema: hinted({ rules: { validator } }),
      value: { rows: [{ id: 'a' }, { id: 'b' }] },
    })
    expect((await form.validate()).valid).toBe(true)
  })
})
