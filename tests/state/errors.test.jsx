import { openForm, settle } from '../support/openForm'
import {
  boolean,
  deferred,
  integer,
  is,
  list,
  object,
  string,
} from '../support/schemas'

const pin = { ...string, minLength: 4 }
const schema = object({ a: pin, b: pin })
const TOO_SHORT = ['Must have at least 4 characters']

describe('when errors first show', () => {
  test.each([
    ['change', 1, 1],
    ['blur', 0, 1],
    ['submit', 0, 0],
  ])('validateOn %s', async (validateOn, whileTyping, afterLeaving) => {
    const form = await openForm({ schema, value: { b: 'x' }, validateOn })
    await form.type('/a', 'x')
    expect(form.errorsAt('/a')).toHaveLength(whileTyping)
    await form.blur('/a')
    expect([form.errorsAt('/a').length, form.errorsAt('/b')]).toEqual([
      afterLeaving,
      [],
    ])
    await form.submit()
    await form.type('/a', 'long')
    expect([form.errorsAt('/a'), form.errorsAt('/b')]).toEqual([[], TOO_SHORT])
  })

  test('an error on show follows a change from outside', async () => {
    const form = await openForm({ schema, value: { a: 'x' } })
    await form.validate()
    form.model.value.a = 'long'
    await settle()
    expect(form.errorsAt('/a')).toEqual([])
  })

  test('a new record starts without errors after a clean submit', async () => {
    const form = await openForm({
      schema: { ...schema, required: ['a'] },
      value: { a: 'long' },
    })
    await form.submit()
    await form.setProps({ value: {} })
    expect(form.errorsAt('/a')).toEqual([])
  })
})

test('errors come in the order of the page, and tie in to their controls', async () => {
  const form = await openForm({
    schema,
    uiSchema: { order: ['b'] },
    value: { a: 'x', b: 'x' },
  })
  expect((await form.validate()).errors).toEqual(
    ['/b', '/a'].map((path) => ({
      path,
      keyword: 'minLength',
      message: TOO_SHORT[0],
      params: { limit: 4 },
    })),
  )
  const control = form.control('/a')
  expect(control.getAttribute('aria-invalid')).toBe('true')
  expect(
    document.getElementById(control.getAttribute('aria-describedby'))
      .textContent,
  ).toBe(TOO_SHORT[0])
})

test.each([[{ hidden: true }], [{ withFormItem: false }]])(
  'with %j the parent shows the error, with the field’s name',
  async (hints) => {
    const form = await openForm({
      schema,
      uiSchema: { properties: { a: { title: 'PIN', ...hints } } },
      value: { a: 'x' },
    })
    await form.validate()
    expect(form.errorsAt('')).toEqual([`PIN: ${TOO_SHORT}`])
  },
)

describe('joint checks clear whichever field is edited', () => {
  const bounds = object({ low: integer, high: integer })
  const isWrong = (low, high) => high < low
  test.each([
    [
      '$data',
      () => ({
        schema: object({
          low: integer,
          high: { ...integer, minimum: { $data: '1/low' } },
        }),
      }),
    ],
    [
      'customValidate',
      () => ({
        customValidate: ({ low, high }, errors) =>
          isWrong(low, high) && errors.high.addError('Low'),
      }),
    ],
    [
      'a rule',
      () => ({
        uiSchema: {
          properties: {
            high: {
              rules: {
                trigger: 'blur',
                validator: (_, high, __, { low }) => !isWrong(low, high),
              },
            },
          },
        },
      }),
    ],
    [
      'an async rule that closes over the value',
      (read) => ({
        uiSchema: {
          properties: {
            high: {
              rules: {
                validator: async (_, high) => !isWrong(read().low, high),
              },
            },
          },
        },
      }),
    ],
  ])('%s', async (_, props) => {
    const form = await openForm({
      schema: bounds,
      value: { low: 5 },
      ...props(() => form.model.value),
    })
    await form.fill('/high', '3')
    await form.blur('/high')
    const counts = [form.errorsAt('/high').length]
    for (const [path, text] of [
      ['/low', '2'],
      ['/low', '4'],
      ['/high', '9'],
    ]) {
      await form.fill(path, text)
      counts.push(form.errorsAt('/high').length)
    }
    expect(counts).toEqual([1, 0, 1, 0])
  })
})

test('every pending verdict is about the latest value, even if a stale check never answers', async () => {
  const checks = []
  const customValidate = async ({ a }, errors) => {
    const check = deferred()
    checks.push(check)
    await check.promise
    errors.a.addError(`Not ${a}`)
  }
  const form = await openForm({ schema, value: { a: 'first' }, customValidate })
  const verdicts = [form.problems(), form.problems()]
  await settle()
  expect(form.context.validating).toBe(true)
  await form.fill('/a', 'second')
  checks.at(-1).resolve()
  expect(await Promise.all(verdicts)).toEqual([
    ['/a: Not second'],
    ['/a: Not second'],
  ])
  checks[0].resolve()
  await settle()
  expect([form.errorsAt('/a'), form.context.validating]).toEqual([
    ['Not second'],
    false,
  ])
})

describe('extraErrors', () => {
  test('count, travel with their row, and go when it is edited', async () => {
    const form = await openForm({
      schema: list(string),
      value: ['a', 'b'],
      extraErrors: { '/1': ['No', 'Never'] },
    })
    await form.press('/1', 'up')
    expect(await form.problems()).toEqual(['/0: No', '/0: Never'])
    await form.type('/0', 'c')
    expect(await form.problems()).toEqual([])
  })

  test.each([
    ['the answer to a new submit brings one back', false, ['Taken']],
    ['a literal that comes with every render does not', true, []],
  ])('%s', async (_, rendersAgain, errors) => {
    const form = await openForm({
      schema,
      value: {},
      extraErrors: { '/a': 'Taken' },
    })
    await form.type('/a', 'other')
    if (rendersAgain) await form.setProps({ extraErrors: { '/a': 'Taken' } })
    await form.submit()
    await form.setProps({ extraErrors: { '/a': 'Taken' } })
    expect(form.errorsAt('/a')).toEqual(errors)
  })

  test('one goes with a field that a condition takes away', async () => {
    const conditional = object(
      { on: boolean },
      { if: is('on', true), then: schema },
    )
    const form = await openForm({
      schema: conditional,
      value: { on: true },
      extraErrors: { '/a': 'Needed' },
    })
    await form.check('/on', false)
    expect(await form.problems()).toEqual([])
  })

  test('one for an unknown field shows above, and goes with any edit', async () => {
    const form = await openForm({
      schema,
      value: {},
      extraErrors: { '/token': 'Expired' },
    })
    expect(form.errorsAt('')).toEqual(['token: Expired'])
    await form.type('/a', 'long')
    expect(await form.problems()).toEqual([])
  })
})

test('errors go with the customValidate that gave them', async () => {
  const form = await openForm({
    schema,
    value: {},
    customValidate: (_, errors) => errors.a.addError('No'),
  })
  await form.validate()
  await form.setProps({ customValidate: undefined })
  expect(form.errorsAt('/a')).toEqual([])
})

test('ajvOptions that write change the verdict, never the value', async () => {
  const ajvOptions = {
    coerceTypes: true,
    removeAdditional: true,
    useDefaults: true,
  }
  const closed = object(
    { n: integer, d: { default: 1 } },
    { additionalProperties: false },
  )
  const form = await openForm({
    schema: closed,
    value: { n: '1', x: 1 },
    ajvOptions,
    defaults: 'placeholder',
  })
  expect([await form.problems(), form.value]).toEqual([[], { n: '1', x: 1 }])
})

test('in a wide form, errors follow edits, $data and a format that reads the app’s state', async () => {
  let longest = 3
  const kinds = [
    pin,
    { ...string, format: 'short' },
    { maximum: { $data: '/limit' } },
  ]
  const fields = Object.fromEntries(
    Array.from({ length: 60 }, (_, n) => [`f${n}`, kinds[n % 3]]),
  )
  const form = await openForm({
    schema: object({ ...fields, limit: integer }),
    value: { f0: 'long', f1: 'abc', f2: 5, limit: 5 },
    customFormats: {
      name: 'short',
      definition: (text) => text.length <= longest,
    },
  })
  expect(await form.problems()).toEqual([])
  longest = 2
  await form.fill('/f0', 'x')
  await form.fill('/limit', '4')
  expect((await form.validate()).errors.map(({ path }) => path)).toEqual([
    '/f0',
    '/f1',
    '/f2',
  ])
})

describe('a row that passed', () => {
  const rows = (field, more) =>
    object({ rows: list(object({ n: field })), other: integer }, more)
  async function openRows(schema, props) {
    const form = await openForm({
      schema,
      value: { rows: [{ n: 5 }, { n: 5 }], other: 5 },
      ...props,
    })
    expect(await form.problems()).toEqual([])
    return form
  }

  test.each([[false], [true]])(
    'is checked again when it is edited or changed from outside (immutable: %s)',
    async (immutable) => {
      const form = await openRows(rows({ ...integer, maximum: 5 }), {
        immutable,
      })
      await form.fill('/rows/1/n', '6')
      expect(form.errorsAt('/rows/1/n')).toHaveLength(1)
      form.model.value.rows[0].n = 7
      await settle()
      expect(['/rows/0/n', '/rows/1/n'].flatMap(form.errorsAt)).toHaveLength(2)
    },
  )

  test.each([
    ['$data', rows({ maximum: { $data: '/other' } })],
    [
      'a condition',
      rows(integer, { if: is('other', 4), then: rows({ maximum: 4 }) }),
    ],
    ['the app’s keyword', rows({ ...integer, fits: true })],
  ])('follows a field outside it through %s', async (_, schema) => {
    const definition = {
      keyword: 'fits',
      validate: (_, n, __, { rootData }) => n <= rootData.other,
    }
    const form = await openRows(schema, { customKeywords: { definition } })
    await form.fill('/other', '4')
    expect(['/rows/0/n', '/rows/1/n'].flatMap(form.errorsAt)).toHaveLength(2)
  })

  test('follows a format that reads the app’s state', async () => {
    let most = 5
    const form = await openRows(rows({ ...integer, format: 'few' }), {
      customFormats: {
        name: 'few',
        definition: { type: 'number', validate: (n) => n <= most },
      },
    })
    most = 4
    await form.fill('/other', '4')
    expect(form.errorsAt('/rows/1/n')).toHaveLength(1)
  })
})
