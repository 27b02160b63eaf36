import { defineComponent } from 'vue'
import { validate } from 'vue3-json-schema-form/core'
import { openForm, settle } from '../support/openForm'
import { object, string } from '../support/schemas'

const good = { ...string, minLength: 2 }

test.each([
  [{ $ref: '#/$defs/gone' }, '#/properties/bad/$ref'],
  [{ $ref: 'https://example.com/other.json' }, '#/properties/bad/$ref'],
  [{ $ref: '#/properties/bad' }, '#/properties/bad'],
  [{ allOf: [{ $ref: '#/properties/bad' }] }, '#/properties/bad/allOf/0'],
  [{ $ref: 5 }, '#/properties/bad/$ref'],
  [{ pattern: '(' }, '#/properties/bad/pattern'],
  [
    { patternProperties: { '(': string } },
    '#/properties/bad/patternProperties',
  ],
  [{ type: 'text' }, '#/properties/bad/type'],
  [{ minimum: '5' }, '#/properties/bad/minimum'],
  [{ required: true }, '#/properties/bad/required'],
  [{ enum: 'a' }, '#/properties/bad/enum'],
  [{ oneOf: {} }, '#/properties/bad/oneOf'],
  [{ properties: [] }, '#/properties/bad/properties'],
  [{ items: 5 }, '#/properties/bad/items'],
  ['string', '#/properties/bad'],
  [null, '#/properties/bad'],
])('%j is named in place, and the other fields work', async (bad, location) => {
  const onSchemaError = jest.fn()
  const schema = object({ good, bad })
  const form = await openForm({ schema, value: {}, onSchemaError })
  expect(form.errorsAt('/bad').join()).toContain(location)
  await form.type('/good', 'x')
  const verdict = await form.validate()
  expect(verdict.errors.map(({ keyword }) => keyword)).toEqual([
    'minLength',
    'schemaFault',
  ])
  expect(onSchemaError.mock.calls).toEqual([
    [expect.objectContaining({ location, path: '/bad' })],
  ])
  expect(await validate(schema, form.value)).toEqual(verdict)
})

test.each([
  [{ formatMinimum: '2020-01-01' }, {}],
  [{ anyOf: [{ $ref: '#/properties/bad' }] }, {}],
  [
    { boom: true },
    {
      customKeywords: {
        definition: { keyword: 'boom', compile: () => null.x },
      },
    },
  ],
  [
    { boom: true },
    {
      customKeywords: {
        definition: { keyword: 'boom', validate: () => null.x },
      },
    },
  ],
])(
  '%j, which only fails inside Ajv, is named in place too',
  async (bad, props) => {
    const onSchemaError = jest.fn()
    const form = await openForm({
      schema: object({ good, bad }),
      value: { good: 'x', bad: 'x' },
      onSchemaError,
      ...props,
    })
    expect((await form.validate()).errors).toMatchObject([
      { path: '/good', keyword: 'minLength' },
      { path: '/bad', keyword: 'schemaFault' },
    ])
    expect(onSchemaError).toHaveBeenCalledTimes(1)
  },
)

test.each([[5], ['{}'], [[]]])(
  '%j is no schema, and the value is left alone',
  async (schema) => {
    const form = await openForm({ schema, value: { a: 1 } })
    expect([
      (await form.validate()).valid,
      form.value,
      form.errorsAt('').length,
    ]).toEqual([false, { a: 1 }, 1])
  },
)

describe('the app’s own code', () => {
  const boom = () => {
    throw new Error('boom')
  }
  let logged
  beforeEach(
    () => (logged = jest.spyOn(console, 'error').mockImplementation(() => {})),
  )
  afterEach(() => logged.mockRestore())

  test.each([
    [
      'a widget’s render',
      {
        uiSchema: {
          properties: { bad: { widget: defineComponent({ render: boom }) } },
        },
      },
    ],
    [
      'a functional component',
      { uiSchema: { properties: { bad: { component: boom } } } },
    ],
    [
      'a theme’s widget',
      {
        theme: { widgets: { textarea: boom } },
        uiSchema: { properties: { bad: { widget: 'textarea' } } },
      },
    ],
    ['a slot', { slots: { 'field:/bad': boom } }],
  ])('when %s throws, a plain control takes over', async (_, props) => {
    const form = await openForm({
      schema: object({ good, bad: string }),
      value: { bad: 'kept' },
      ...props,
    })
    await settle()
    await form.type('/good', 'ok')
    expect([form.errorsAt('/bad'), form.control('/bad').value]).toEqual([
      ['This field could not be shown'],
      'kept',
    ])
    expect([form.value, logged.mock.calls.length > 0]).toEqual([
      { bad: 'kept', good: 'ok' },
      true,
    ])
  })

  test('callbacks that throw leave the form working', async () => {
    const form = await openForm({
      schema: object({ good }),
      uiSchema: { properties: { good: { show: boom, disabledWhen: boom } } },
      value: {},
      messages: { minLength: boom },
      onChange: boom,
    })
    await form.type('/good', 'x')
    expect([form.value, await form.problems()]).toEqual([
      { good: 'x' },
      ['/good: Must have at least 2 characters'],
    ])
  })

  test('when serialize throws, nothing is submitted and the form says so', async () => {
    const [onSubmit, onInvalid] = [jest.fn(), jest.fn()]
    const form = await openForm({
      schema: good,
      uiSchema: { serialize: boom },
      value: 'ok',
      onSubmit,
      onInvalid,
    })
    await form.submit()
    expect([
      onSubmit.mock.calls,
      onInvalid.mock.calls[0][0][0].keyword,
      form.errorsAt('').length,
    ]).toEqual([[], 'checkFailed', 1])
  })
})
