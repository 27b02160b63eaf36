import { defineComponent } from 'vue'
import { validate } from 'vue3-json-schema-form/core'
import { z } from 'zod'
import { openForm } from '../support/openForm'
import { list, object, string } from '../support/schemas'

let warn
beforeEach(
  () => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})),
)
afterEach(() => warn.mockRestore())

describe('a Zod schema', () => {
  const account = z
    .object({
      name: z.string().min(2),
      again: z.string().optional(),
      tags: z.array(z.string()),
      note: z.string().nullable(),
      at: z.iso.datetime().optional(),
      id: z.number().readonly(),
    })
    .refine(({ name, again }) => again === undefined || name === again, {
      message: 'They differ',
      path: ['again'],
    })

  test('is drawn, can be finished, and says each thing once', async () => {
    const form = await openForm({ schema: account, value: {} })
    await form.type('/name', 'A')
    expect(await form.problems()).toEqual([
      '/name: Must have at least 2 characters',
    ])
    await form.type('/name', 'Ada')
    await form.fill('/at', '2025-07-10T09:00')
    expect([await form.problems(), form.value.tags, form.value.note]).toEqual([
      [],
      [],
      null,
    ])
  })

  test('runs its own checks, in a form and in ./core', async () => {
    const value = { name: 'Ada', again: 'Bo', tags: [], note: null, id: 1 }
    const form = await openForm({ schema: account, value })
    expect(await form.problems()).toEqual(['/again: They differ'])
    expect((await validate(account, value)).errors).toMatchObject([
      { path: '/again', message: 'They differ' },
    ])
  })

  test('waits for a slow check', async () => {
    const form = await openForm({
      schema: z.object({ a: z.string().refine(async () => false, 'Taken') }),
      value: { a: 'x' },
    })
    expect(await form.problems()).toEqual(['/a: Taken'])
  })
})

test('a Standard Schema may be a function, and one without a JSON Schema is a fault', async () => {
  const standard = {
    validate: () => ({}),
    jsonSchema: { input: () => object({ a: string }) },
  }
  expect(
    (
      await openForm({
        schema: Object.assign(() => {}, { '~standard': standard }),
      })
    ).paths(),
  ).toEqual(['', '/a'])
  const form = await openForm({
    schema: { '~standard': { validate: () => ({}) } },
  })
  expect((await form.problems()).join()).toContain('gives no JSON Schema')
})

test.each([
  [
    'Pydantic',
    {
      ...object({
        id: { type: 'integer', readOnly: true },
        price: {
          anyOf: [{ type: 'number' }, string, { type: 'null' }],
          default: null,
        },
        home: { anyOf: [{ $ref: '#/$defs/Home' }, { type: 'null' }] },
      }),
      required: ['id', 'home'],
      $defs: {
        Home: object({ town: string }, { title: 'Home', required: ['town'] }),
      },
    },
    '/price',
    { price: 8, home: null },
  ],
  [
    'OpenAPI 3.0',
    object(
      {
        id: { ...string, format: 'uuid', readOnly: true },
        note: { ...string, nullable: true },
        size: {
          type: 'integer',
          format: 'int32',
          minimum: 0,
          exclusiveMinimum: true,
        },
      },
      { required: ['id', 'note', 'size'] },
    ),
    '/size',
    { note: null, size: 8 },
  ],
  [
    'OpenAPI 3.1',
    object(
      {
        note: { type: ['string', 'null'], examples: ['x'] },
        files: list({ ...string, contentMediaType: 'image/png' }),
      },
      { required: ['note', 'files'] },
    ),
    '/note',
    { note: '8', files: [] },
  ],
  [
    'Kubernetes',
    object(
      {
        port: {
          'x-kubernetes-int-or-string': true,
          anyOf: [{ type: 'integer' }, string],
        },
        free: { type: 'object', 'x-kubernetes-preserve-unknown-fields': true },
      },
      { required: ['port'] },
    ),
    '/port',
    { port: 8 },
  ],
])(
  'a schema as %s writes it can be finished',
  async (_, schema, path, value) => {
    const form = await openForm({ schema, value: {} })
    await form.type(path, '8')
    expect([form.value, await form.problems()]).toEqual([value, []])
  },
)

describe('react-jsonschema-form’s hints', () => {
  test('name fields by their keys, also those that are called like a hint', async () => {
    const schema = object({
      title: string,
      items: list(object({ order: string })),
      size: { enum: ['s', 'm'] },
      mail: string,
    })
    const uiSchema = {
      'ui:order': ['size', '*'],
      title: {
        'ui:widget': 'TextareaWidget',
        'ui:options': { rows: 5, help: 'Short' },
      },
      items: {
        'ui:options': { orderable: false },
        items: { order: { 'ui:placeholder': 'First' } },
      },
      size: { 'ui:enumNames': ['Small', 'm'], 'ui:enumDisabled': ['m'] },
      mail: { 'ui:options': { inputType: 'email' } },
    }
    const form = await openForm({ schema, uiSchema, value: { items: [{}] } })
    expect([
      form.paths()[1],
      form.control('/title').rows,
      form.control('/items/0/order').placeholder,
      form.control('/mail').type,
    ]).toEqual(['/size', 5, 'First', 'email'])
    expect(
      form
        .all('/size', 'option')
        .slice(1)
        .map(({ text, disabled }) => [text, disabled]),
    ).toEqual([
      ['Small', false],
      ['m', true],
    ])
    expect([
      form.textAt('/title'),
      form.all('/items/0', '[data-action=up]'),
      warn.mock.calls,
    ]).toEqual(['titleShort', [], []])
  })

  test('that mean nothing here, are expressions or are unsafe are named in one warning', async () => {
    const a = {
      ...string,
      'ui:hidden': '{{ parentFormData.b }}',
      'ui:field': 'Geo',
      'ui:additionProps': { innerHTML: '<b>x</b>' },
    }
    const form = await openForm({ schema: object({ a }) })
    expect([form.paths(), form.element.querySelector('b')]).toEqual([
      ['', '/a'],
      null,
    ])
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('ui:hidden, ui:field, additionProps.innerHTML')],
    ])
  })
})

test('err:required stands on the field itself', async () => {
  const form = await openForm({
    schema: object(
      {
        a: {
          ...string,
          'err:required': 'Who?',
          'err:options': { pattern: 'Letters' },
          pattern: '^\\D',
        },
      },
      { required: ['a'] },
    ),
    value: {},
  })
  expect(await form.problems()).toEqual(['/a: Who?'])
  await form.type('/a', '1')
  expect(await form.problems()).toEqual(['/a: Letters'])
})

describe('a component whose model is not modelValue', () => {
  const box = (prop) =>
    defineComponent(
      (props, { emit }) =>
        () => (
          <input
            value={props[prop]}
            onInput={({ target }) => emit(`update:${prop}`, target.value)}
          />
        ),
      { props: [prop], emits: [`update:${prop}`] },
    )

  test.each([
    [{ component: box('value') }],
    [{ component: box('text'), modelProp: 'text' }],
  ])('is bound (%#)', async (a) => {
    const form = await openForm({
      schema: object({ a: string }),
      uiSchema: { properties: { a } },
      value: { a: 'old' },
    })
    expect(form.control('/a').value).toBe('old')
    await form.type('/a', 'new')
    expect(form.value).toEqual({ a: 'new' })
  })

  test('never gets the value as markup', async () => {
    const a = {
      component: defineComponent(() => () => <div />),
      modelProp: 'innerHTML',
    }
    const form = await openForm({
      schema: object({ a: string }),
      uiSchema: { properties: { a } },
      value: { a: '<b>x</b>' },
    })
    expect(form.element.querySelector('b')).toBeNull()
  })
})

test('harmless additionProps that end like an address are passed on', async () => {
  const additionProps = {
    useGrouping: 'a',
    fraction: 'b',
    wrapping: 'c',
    formAction: 'x',
    FORMACTION: 'x',
    'data-ping': 'x',
    PING: 'x',
  }
  const form = await openForm({
    schema: object({ a: string }),
    uiSchema: { properties: { a: { additionProps } } },
  })
  const values = [...form.control('/a').attributes].map(({ value }) => value)
  expect(['a', 'b', 'c', 'x'].map((value) => values.includes(value))).toEqual([
    true,
    true,
    true,
    false,
  ])
})
